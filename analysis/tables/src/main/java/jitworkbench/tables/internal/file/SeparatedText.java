package jitworkbench.tables.internal.file;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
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

  Grid read(String whole) {
    Matcher declared = DECLARED.matcher(whole);
    boolean declares = declared.lookingAt();
    String text = declares ? whole.substring(declared.end()) : whole;
    String separator = declares ? declared.group(1) : separator(text);
    List<Row> rows = new ArrayList<>();
    int number = 0;
    try (CSVParser parser = parser(text, separator)) {
      for (CSVRecord fields : parser) {
        number++;
        limits.count(file, fields.size());
        List<Cell> cells = new ArrayList<>(fields.size());
        for (String field : fields.values()) {
          cells.add(limits.cell(file, unshielded(field), false, number, cells.size()));
        }
        if (!cells.stream().allMatch(Cell::isBlank)) {
          rows.add(new Row(number, cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Stop(
          "%s, row %s: A quotation mark is never closed. Close it, or remove it."
              .formatted(file, number + 1));
    }
    if (rows.isEmpty()) {
      throw new Stop(file + ": The file is empty. Export the table again.");
    }
    return new Grid(file, "", separator, rows);
  }

  private static String unshielded(String field) {
    if (!field.startsWith("=") && !field.startsWith("'")) {
      return field;
    }
    Matcher shielded = SHIELDED.matcher(field);
    return shielded.matches() ? shielded.replaceFirst("$1$2") : field;
  }

  private static CSVParser parser(String text, String separator) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get()
        .parse(new StringReader(text));
  }

  private String separator(String text) {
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
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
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
    try (CSVParser parser = parser(sample, separator)) {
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
}
