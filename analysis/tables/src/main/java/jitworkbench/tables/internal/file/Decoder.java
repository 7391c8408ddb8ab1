package jitworkbench.tables.internal.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;

/** Finds the encoding of a text file. */
final class Decoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  /** What other scripts, DOS and Mac code pages, and damaged UTF-8 look like in Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "[\\x{A1}-\\x{2122}]{3}|[ÂÃ][\\x{A0}-\\x{BF}]|\\p{L}[„”†‡ˆ‰‚ƒ¹³¿]\\p{L}|\\p{Ll}[ŸŠŽ]|\\uFFFD");

  private Decoder() {}

  static String text(Job job, String file, byte[] bytes) {
    String text = decode(job, file, bytes);
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw new Stop(
          at(file, text, nul)
              + "This is not text, or it is damaged. Save the table as CSV or .xlsx.");
    }
    // DOS programs end a file with Ctrl-Z.
    return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
  }

  private static String decode(Job job, String file, byte[] bytes) {
    Optional<Charset> said = job.choices().get(Setting.ENCODING).map(name -> charset(job, name));
    for (String name : MARKED) {
      Charset charset = Charset.forName(name);
      byte[] mark = "\uFEFF".getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return strictly(file, Arrays.copyOfRange(bytes, mark.length, bytes.length), charset);
      }
    }
    Optional<Charset> wide = unmarkedUtf16(bytes);
    if (wide.isPresent()) {
      return strictly(file, bytes, wide.get());
    }
    return exactly(bytes, StandardCharsets.UTF_8)
        .or(() -> said.map(charset -> strictly(file, bytes, charset)))
        .orElseGet(() -> western(job, file, bytes));
  }

  private static Charset charset(Job job, String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw job.misset(Setting.ENCODING);
    }
  }

  /** Digits and separators leave every other byte of UTF-16 empty. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, 2000);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    return most > length / 5 && Math.min(zeros[0], zeros[1]) < most / 4
        ? Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  private static String western(Job job, String file, byte[] bytes) {
    String text = new String(bytes, WESTERN);
    Matcher garbled = GARBLED.matcher(text);
    if (text.indexOf('\0') < 0 && garbled.find()) {
      throw new Stop(
          at(file, text, garbled.start())
              + "The text is not UTF-8, and as Windows-1252 it would be garbled. Which encoding is it in?",
          Setting.ENCODING,
          "windows-1250",
          "windows-1251",
          "IBM850",
          "NAME");
    }
    job.assume(file + ": The text is in Windows-1252.", Setting.ENCODING, "NAME");
    return text;
  }

  private static String strictly(String file, byte[] bytes, Charset charset) {
    return exactly(bytes, charset)
        .orElseThrow(
            () -> {
              String text = new String(bytes, charset);
              return new Stop(
                  at(file, text, Math.max(0, text.indexOf('\uFFFD')))
                      + "The text is damaged, or it is not "
                      + charset.name()
                      + ". Save the table again, as CSV in UTF-8.");
            });
  }

  private static Optional<String> exactly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static String at(String file, String text, int offset) {
    return file + ", row " + (text.substring(0, offset) + ".").lines().count() + ": ";
  }
}
