package jitworkbench.tables.internal.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.tables.Column;
import jitworkbench.tables.Note;
import jitworkbench.tables.Preview;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.file.Grid;
import jitworkbench.tables.internal.file.Row;
import jitworkbench.tables.internal.value.Unit;

/**
 * A table within a grid.
 *
 * @param columns in a matrix, {@link Column#FROM} is the column of the rows' labels
 * @param captions the rows above it that are part of no table
 * @param rows all that are under its header, up to the next table
 */
public record Table(
    Grid grid,
    Preview.Kind kind,
    Header header,
    Columns columns,
    List<Row> captions,
    List<Row> rows) {
  private static final int PREVIEW_ROWS = 50;
  private static final int PREVIEW_COLUMNS = 40;

  /** The cell of a row that holds something; a blank one if there is no such column. */
  public Cell cell(Row row, Column column) {
    return columns.has(column) ? row.at(columns.of(column)) : new Cell("", false, row.number(), 0);
  }

  /** Whether a blank label stands for the one above it. */
  public boolean repeats(Job job, Cell label) {
    return label.isBlank()
        && (job.word(Setting.FILL_DOWN).equals("yes") || grid.merges().joinsUp(label));
  }

  public String at(Cell cell) {
    return grid.at(cell);
  }

  /** The unit of a row's cell, as far as its row and its heading give it. */
  public Unit unit(Row row, Column column) {
    Unit heading = header.unit(columns.of(column));
    return columns.has(Column.UNIT) ? heading.or(Unit.of(cell(row, Column.UNIT).text())) : heading;
  }

  public static boolean isTotal(String label, Predicate<String> isGroup) {
    return Vocabulary.isTotal(label, isGroup);
  }

  public static boolean mayBeTotal(String label) {
    return Vocabulary.mayBeTotal(label);
  }

  /** The unit of time that the titles, footnotes and sheet's name agree on, if any. */
  public Unit captionedUnit() {
    Stream<String> texts =
        Stream.concat(captions.stream(), rows.stream().filter(Row::isLone)).map(Row::text);
    List<Unit> units =
        Stream.concat(texts, Stream.of(grid.sheet())).flatMap(Table::unitsIn).distinct().toList();
    return units.size() == 1 ? units.get(0) : Unit.NONE;
  }

  /** Only "in minutes", "(min)" and the like count, not "24 h operation" or "Day shift". */
  private static Stream<Unit> unitsIn(String caption) {
    return Pattern.compile(
            "(?i)(?:\\b(?:in|en|unit|units|einheit):? |[(\\[])([\\p{L}:]+)(?=$|[)\\].,;])|(?<![\\d] ?)\\b(minutes|minuten|seconds)\\b|(?:setups?|changeovers?|times?) (hours|min)$")
        .matcher(caption)
        .results()
        .map(
            found ->
                Unit.of(
                    IntStream.rangeClosed(1, 3)
                        .mapToObj(found::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")))
        .filter(unit -> unit.time() != null || !unit.clock().isEmpty());
  }

  /** Stops if two columns have an equal claim to one content, and neither is empty. */
  public void requireClear(Column column) {
    List<Integer> rivals =
        columns.claims(column).stream()
            .filter(c -> rows.stream().anyMatch(row -> !row.at(c).isBlank()))
            .toList();
    if (rivals.size() > 1) {
      throw new Stop(
          "%sColumns %s may each be the %s."
              .formatted(
                  grid.at(header.row()),
                  rivals.stream().map(header::describe).collect(Collectors.joining(" and ")),
                  column.keyword()),
          Setting.COLUMN,
          rivals.stream()
              .map(c -> column.keyword() + "=" + header.choice(c))
              .toArray(String[]::new));
    }
    columns.set(column, rivals.isEmpty() ? -1 : rivals.get(0));
  }

  public Stop lacks(Column column) {
    List<String> free =
        IntStream.range(0, header.texts().size())
            .filter(c -> columns.at(c) == null && !header.text(c).isEmpty())
            .mapToObj(header::describe)
            .toList();
    return new Stop(
        "%sNo column with values is known to hold the %s. %s"
            .formatted(
                grid.at(header.row()),
                column == Column.FROM || column == Column.TO
                    ? "'" + column.keyword() + "' side"
                    : column.keyword(),
                free.isEmpty() ? "Add one, or pick one." : "Not in use: " + Words.list(free) + "."),
        Setting.COLUMN,
        column.keyword() + "=HEADING");
  }

  /** The rows without repeated headings, and without those of other lines. */
  public List<Row> body(Job job) {
    List<Row> body = new ArrayList<>();
    String headings = header.row().text();
    Cell first = header.row().filled().get(0);
    int width = header.row().cells().size();
    boolean someRowFits = rows.stream().anyMatch(row -> row.cells().size() == width);
    for (Row row : rows) {
      if (header.height() > 0
          && row.at(header.row().cells().indexOf(first)).text().equals(first.text())
          && row.text().equals(headings)) {
        job.leaveOut(grid.at(row) + "The headings, repeated.");
      } else {
        requireWidth(row, width, someRowFits);
        body.add(row);
      }
    }
    return columns.has(Column.LINE) ? ofOneLine(job, body) : body;
  }

  /** An unquoted 42,5 or 4,000 shifts every cell after it. */
  private void requireWidth(Row row, int width, boolean someRowFits) {
    if (grid.separator().equals(",")
        && row.cells().size() > width
        && !row.isLone()
        && (row.filled().get(row.filled().size() - 1).column() >= width || someRowFits)) {
      throw new Stop(
          "%sThe row has %s cells, but there are %s headings. Put quotes around any number or text with a comma in it, or give the last column a heading."
              .formatted(grid.at(row.at(width)), row.cells().size(), width));
    }
  }

  private List<Row> ofOneLine(Job job, List<Row> body) {
    Map<String, String> lines = new LinkedHashMap<>();
    body.stream()
        .filter(row -> !row.isLone())
        .map(row -> cell(row, Column.LINE).text())
        .filter(name -> !name.isEmpty() && !isTotal(name, any -> true))
        .forEach(name -> lines.putIfAbsent(Words.key(name), name));
    String wanted = Words.key(job.choices().get(Setting.LINE).orElse(""));
    if (lines.isEmpty() || (wanted.isEmpty() && lines.size() == 1)) {
      return body;
    } else if (!lines.containsKey(wanted)) {
      throw new Stop(
          "%sThe table has rows for %s, and a file describes one line. Which is it?"
              .formatted(at(header.row().at(columns.of(Column.LINE))), Words.list(lines.values())),
          Setting.LINE,
          lines.values().stream().limit(4).toArray(String[]::new));
    }
    List<Row> kept =
        body.stream()
            .filter(
                row ->
                    cell(row, Column.LINE).isBlank()
                        || Words.key(cell(row, Column.LINE).text()).equals(wanted))
            .toList();
    if (kept.size() < body.size()) {
      job.leaveOut(
          grid.source()
              + ": "
              + Words.count(body.size() - kept.size(), "row")
              + " of other lines.");
    }
    return kept;
  }

  /** Tells what the table is, which columns were read, and which were not. */
  public void report(Job job, String content) {
    List<String> read = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int c = 0; c < width && kind != Preview.Kind.SETUP_MATRIX; c++) {
      int index = c;
      Column column = columns.at(c);
      if (column != null) {
        read.add(column.keyword() + " = " + header.describe(c));
      } else if (!header.text(c).isEmpty()
          || rows.stream().anyMatch(row -> !row.isLone() && !row.at(index).isBlank())) {
        unread.add(header.describe(c));
      }
    }
    job.tell(
        Note.Kind.READ,
        grid.source()
            + ": "
            + content
            + (read.isEmpty() ? "." : "; " + String.join(", ", read) + "."));
    if (!unread.isEmpty()) {
      job.leaveOut(
          grid.source()
              + (unread.size() == 1 ? ": Column " : ": Columns ")
              + Words.list(unread)
              + ".");
    }
    captions.forEach(
        row -> job.leaveOut(grid.at(row) + Words.quoted(row.text()) + ", above the table."));
  }

  Preview preview() {
    int width = Math.min(PREVIEW_COLUMNS, header.texts().size());
    List<Preview.Heading> headings =
        IntStream.range(0, width)
            .mapToObj(
                c ->
                    new Preview.Heading(
                        header.text(c),
                        header.choice(c),
                        kind == Preview.Kind.SETUP_MATRIX ? null : columns.at(c)))
            .toList();
    List<List<String>> shown =
        rows.stream()
            .limit(PREVIEW_ROWS)
            .map(
                row ->
                    Stream.concat(
                            Stream.of(String.valueOf(row.number())),
                            IntStream.range(0, width).mapToObj(c -> row.at(c).text()))
                        .toList())
            .toList();
    return new Preview(grid.source(), grid.sheet(), kind, headings, shown);
  }
}
