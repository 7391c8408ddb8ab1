package jitworkbench.tables.internal.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jitworkbench.tables.Column;
import jitworkbench.tables.Note;
import jitworkbench.tables.Preview;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Vocabulary;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.layout.Headings;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Numbers;

/**
 * Tells which columns were read and which were not. A column of numbers that was not is named in
 * the file, and is a question if its heading hints at something that would change the verdict.
 */
record UnusedColumns(Job job, Layout layout, Purpose purpose) {
  private static final Map<String, String> HINTS = Vocabulary.keysByEntry("hint");
  private static final Set<String> UNRELATED = Vocabulary.set("words.unrelated");

  void tell() {
    for (Table table : layout.all()) {
      if (!table.content().isEmpty()) {
        tell(table);
      }
    }
  }

  private void tell(Table table) {
    List<Integer> unused = table.kind() == Preview.Kind.SETUP_MATRIX ? List.of() : table.unused();
    Map<Boolean, List<String>> byNumeric = new HashMap<>();
    for (int c : unused) {
      boolean numeric = isNumeric(table, c);
      if (numeric) {
        requireNoHint(table, c);
      }
      byNumeric.computeIfAbsent(numeric, key -> new ArrayList<>()).add(table.header().describe(c));
    }
    String read =
        IntStream.range(
                0, table.kind() == Preview.Kind.SETUP_MATRIX ? 0 : table.header().texts().size())
            .mapToObj(
                c ->
                    table.columns().at(c) == null
                        ? ""
                        : Objects.requireNonNull(table.columns().at(c)).keyword()
                            + " = "
                            + table.header().describe(c))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    String source = table.grid().source();
    job.tell(
        Note.Kind.READ,
        source + ": " + table.content() + (read.isEmpty() ? "." : "; " + read + "."));
    List<String> numbers = byNumeric.getOrDefault(true, List.of());
    List<String> texts = byNumeric.getOrDefault(false, List.of());
    if (!numbers.isEmpty()) {
      job.remark(
          Note.Kind.LEFT_OUT,
          source
              + ": The numbers in "
              + (numbers.size() == 1 ? "column " : "columns ")
              + String.join(", ", numbers)
              + ".");
    }
    if (!texts.isEmpty()) {
      job.leaveOut(
          source + (texts.size() == 1 ? ": Column " : ": Columns ") + Words.list(texts) + ".");
    }
    table
        .captions()
        .forEach(
            row ->
                job.leaveOut(
                    table.grid().at(row) + Words.quoted(row.text()) + ", above the table."));
  }

  private static boolean isNumeric(Table table, int column) {
    List<Cell> cells = table.sample(column).limit(200).toList();
    long numbers =
        cells.stream()
            .filter(
                cell ->
                    cell.isFormula()
                        || Numbers.isNumber(cell.text())
                        || cell.text().matches("\\d+:\\d\\d(:\\d\\d)?"))
            .count();
    return numbers > 0 && 3 * numbers >= cells.size();
  }

  private void requireNoHint(Table table, int index) {
    List<String> words = Vocabulary.words(table.header().text(index));
    boolean unrelated =
        words.stream().anyMatch(word -> UNRELATED.contains(word) && !word.equals("target"));
    if (table.columns().match(index) != null || unrelated) {
      return;
    }
    for (String word : words) {
      Column column = Column.of(HINTS.getOrDefault(word, "")).orElse(null);
      if (column != null && job.choices().all(column).isEmpty() && isOpen(table, column, words)) {
        throw new Stop(
            "%s may be the %s, or bear on it, but not all of its heading is understood. Does it count?"
                .formatted(
                    table.about(index),
                    column == Column.INITIAL ? "stock on hand" : column.keyword()),
            Setting.COLUMN,
            table.choice(column, index),
            column.keyword() + "=none");
      }
    }
  }

  /** Whether the import would go wrong for want of such a column. */
  private boolean isOpen(Table table, Column column, List<String> words) {
    if (table.kind() != Preview.Kind.PRODUCTS || purpose == Purpose.STOCK) {
      return table.kind() == Preview.Kind.SETUP_LIST && column == Column.CLEANUP;
    } else if (Headings.isLevel(column)) {
      // At the end of a heading, "min" is likelier to be minutes.
      return layout.holding(column).isEmpty()
          && !words.contains("target")
          && !(column == Column.THRESHOLD
              && words.indexOf("min") > 0
              && words.stream().noneMatch(word -> "initial".equals(HINTS.get(word))));
    }
    return column == Column.SETUP
        ? layout.setups().isEmpty() && layout.holding(column).isEmpty()
        : purpose == Purpose.NEW_LINE
            || !layout.holding(Column.PRODUCTION).isEmpty()
            || !layout.holding(Column.CYCLE_TIME).isEmpty();
  }
}
