package jitworkbench.tables.internal.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file. The text is never held whole. */
record Decoder(Content content, Charset charset, int markLength) {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  /** What other scripts, DOS and Mac code pages, and damaged UTF-8 look like in Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "[\\x{A1}-\\x{2122}]{3}|[ÂÃ][\\x{A0}-\\x{BF}]|\\p{L}[„”†‡ˆ‰‚ƒ¹³¿]\\p{L}|\\p{Ll}[ŸŠŽ]|\\uFFFD");

  private static final int CHUNK = 1 << 16;

  /** How many chunks are searched for garbled text. */
  private static final int SAMPLE = 64;

  static Decoder of(Job job, String file, Content content) throws IOException {
    Decoder decoder = find(job, file, content);
    int row = decoder.rowOf(chunk -> chunk.indexOf('\0'), Integer.MAX_VALUE);
    if (row > 0) {
      throw new Stop(
          at(file, row) + "This is not text, or it is damaged. Save the table as CSV or .xlsx.");
    }
    return decoder;
  }

  Reader open() throws IOException {
    return new InputStreamReader(afterMark(), charset);
  }

  private InputStream afterMark() throws IOException {
    InputStream in = content.open();
    in.skipNBytes(markLength);
    return in;
  }

  private static Decoder find(Job job, String file, Content content) throws IOException {
    Charset said = job.choices().get(Setting.ENCODING).map(name -> named(job, name)).orElse(null);
    byte[] start = content.start(2000);
    for (String name : MARKED) {
      Charset charset = Charset.forName(name);
      byte[] mark = "\uFEFF".getBytes(charset);
      if (start.length >= mark.length
          && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
        return new Decoder(content, charset, mark.length).strictly(file);
      }
    }
    Charset wide = unmarkedUtf16(start);
    if (wide != null) {
      return new Decoder(content, wide, 0).strictly(file);
    }
    Decoder utf8 = new Decoder(content, StandardCharsets.UTF_8, 0);
    if (utf8.isValid()) {
      return utf8;
    }
    return said != null
        ? new Decoder(content, said, 0).strictly(file)
        : western(job, file, content);
  }

  private static Charset named(Job job, String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw job.misset(Setting.ENCODING);
    }
  }

  /** Digits and separators leave every other byte of UTF-16 empty. */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= bytes.length / 5 || Math.min(zeros[0], zeros[1]) >= most / 4) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static Decoder western(Job job, String file, Content content) throws IOException {
    Decoder western = new Decoder(content, WESTERN, 0);
    int row =
        western.rowOf(
            chunk -> {
              Matcher garbled = GARBLED.matcher(chunk);
              return chunk.indexOf('\0') < 0 && garbled.find() ? garbled.start() : -1;
            },
            SAMPLE);
    if (row > 0) {
      throw new Stop(
          at(file, row)
              + "The text is not UTF-8, and as Windows-1252 it would be garbled. Which encoding is it in?",
          Setting.ENCODING,
          "windows-1250",
          "windows-1251",
          "IBM850",
          "NAME");
    }
    job.assume(file + ": The text is in Windows-1252.", Setting.ENCODING, "NAME");
    return western;
  }

  private Decoder strictly(String file) throws IOException {
    if (!isValid()) {
      throw new Stop(
          at(file, Math.max(1, rowOf(chunk -> chunk.indexOf('\uFFFD'), Integer.MAX_VALUE)))
              + "The text is damaged, or it is not "
              + charset.name()
              + ". Save the table again, as CSV in UTF-8.");
    }
    return this;
  }

  private boolean isValid() throws IOException {
    try (Reader text = new InputStreamReader(afterMark(), charset.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** The first row in which a search of the text's chunks gives a place; 0 if there is none. */
  private int rowOf(ToIntFunction<String> search, int chunks) throws IOException {
    long passed = 0;
    char[] buffer = new char[CHUNK];
    try (Reader text = open()) {
      for (int count = 0; count < chunks; count++) {
        int length = text.read(buffer);
        if (length < 0) {
          break;
        }
        int place = search.applyAsInt(new String(buffer, 0, length));
        if (place >= 0) {
          return rowAt(passed + place);
        }
        passed += length;
      }
    }
    return 0;
  }

  private int rowAt(long place) throws IOException {
    int row = 1;
    int before = ' ';
    try (Reader text = new BufferedReader(open())) {
      for (long i = 0; i < place; i++) {
        int next = text.read();
        row += next == '\r' || (next == '\n' && before != '\r') ? 1 : 0;
        before = next;
      }
    }
    return row;
  }

  private static String at(String file, int row) {
    return file + ", row " + row + ": ";
  }
}
