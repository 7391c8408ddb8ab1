package jitworkbench.tables.internal.file;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV and its kin, whatever their separator. */
final class SeparatedText {
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?=\\R|$)");

  /** How exports keep a spreadsheet from dropping leading zeros: ="007" and '007. */
  private static final Pattern SHIELDED = Pattern.compile("=\"(.*)\"|'(\\d+)");

  /** In a cell, a quote beside another separator shows that the row was cut at the wrong one. */
  private static final Pattern MISCUT = Pattern.compile("[\\t;|,]\"|\"\\t");

  /** A comma comes last, since it also stands in numbers and in prose. */
  private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

  private static final int SAMPLE = 200;
  private static final int SAMPLE_CHARS = 1_000_000;

  private final Job job;
  private final Limits limits;
  private final String file;

  SeparatedText(Job job, Limits limits, String file) {
    this.job = job;
    this.limits = limits;
    this.file = file;
  }

  Grid read(Decoder decoder) throws IOException {
    String sample = sample(decoder);
    Matcher declared = DECLARED.matcher(sample);
    boolean declares = declared.lookingAt();
    String separator = declares ? declared.group(1) : separator(sample);
    PackedCells.Builder cells = new PackedCells.Builder(limits, file);
    int number = 0;
    try (RowReader text = new RowReader(decoder.open(), declares ? declared.end() : 0);
        CSVParser parser = parser(text, separator)) {
      for (CSVRecord fields : parser) {
        for (String field : fields.values()) {
          cells.add(unshielded(field), Cell.Kind.TEXT);
        }
        cells.endRow(++number);
        text.inRow = 0;
      }
    } catch (UncheckedIOException e) {
      throw new Stop(
          "%s, row %s: %s"
              .formatted(
                  file,
                  number + 1,
                  e.getCause() instanceof LongRowException
                      ? "The row passes the limit of 2 MB. If a quotation mark in it is never closed, close it."
                      : "A quotation mark is never closed. Close it, or remove it."));
    }
    if (cells.rows().isEmpty()) {
      throw new Stop(file + ": The file is empty. Export the table again.");
    }
    return new Grid(file, "", separator, cells.rows());
  }

  private static String sample(Decoder decoder) throws IOException {
    CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARS);
    try (Reader text = decoder.open()) {
      int count = 0;
      while (count >= 0 && sample.hasRemaining()) {
        count = text.read(sample);
      }
    }
    return sample.flip().toString();
  }

  private static String unshielded(String field) {
    if (!field.startsWith("=") && !field.startsWith("'")) {
      return field;
    }
    Matcher shielded = SHIELDED.matcher(field);
    return shielded.matches() ? shielded.replaceFirst("$1$2") : field;
  }

  private static CSVParser parser(Reader text, String separator) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get()
        .parse(text);
  }

  private String separator(String sample) {
    String said = job.choices().get(Setting.SEPARATOR).orElse("");
    String named =
        switch (said.toLowerCase(Locale.ROOT)) {
          case "comma" -> ",";
          case "semicolon" -> ";";
          case "tab", "\\t" -> "\t";
          case "pipe" -> "|";
          case "space" -> " ";
          default -> said;
        };
    if (named.length() > 1 || named.equals("\"")) {
      throw job.misset(Setting.SEPARATOR);
    }

    return !named.isEmpty() && sample.contains(named)
        ? named
        : Collections.max(
            SEPARATORS,
            Comparator.<String>comparingInt(separator -> score(sample, separator))
                .thenComparing(sample::contains));
  }

  /** The true separator parts the most rows, and the most of them into equally many cells. */
  private static int score(String sample, String separator) {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    try (CSVParser parser = parser(new StringReader(sample), separator)) {
      parser.stream()
          .limit(SAMPLE)
          .filter(fields -> fields.size() > 1 && fields.stream().noneMatch(MISCUT.asPredicate()))
          .forEach(fields -> rowsByWidth.merge(fields.size(), 1, Integer::sum));
    } catch (IOException | UncheckedIOException unclosedQuote) {
      // The rows so far still count, and reading the file reports the quote.
    }
    return rowsByWidth.values().stream().mapToInt(rows -> rows).sum()
        + rowsByWidth.values().stream().mapToInt(rows -> rows).max().orElse(0);
  }

  private static final class LongRowException extends IOException {
    private static final long serialVersionUID = 1L;
  }

  /** Keeps the parser from collecting a whole file as one cell. */
  private static final class RowReader extends FilterReader {
    private int inRow;

    RowReader(Reader text, int start) throws IOException {
      super(text);
      if (text.skip(start) < start) {
        throw new IOException("it changed while it was read");
      }
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      inRow += count;
      if (inRow > Limits.LONGEST_ROW) {
        throw new LongRowException();
      }
      return count;
    }
  }
}
