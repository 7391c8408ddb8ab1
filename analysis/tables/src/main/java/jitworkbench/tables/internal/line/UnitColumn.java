package jitworkbench.tables.internal.line;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jitworkbench.tables.Column;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.layout.Columns;
import jitworkbench.tables.internal.layout.Headings;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Measure;
import jitworkbench.tables.internal.value.Unit;

/**
 * Settles which column gives the rows their units. An order may be in boxes while its product is
 * stocked in pieces, and exports then have a column for each, under many names.
 */
final class UnitColumn {
  private UnitColumn() {}

  static void settle(Table table) {
    Columns columns = table.columns();
    boolean counts =
        table.kind().isHistory() || table.has(Column.USAGE) || table.has(Column.INITIAL);
    if (!counts || columns.isChosen(Column.UNIT)) {
      return;
    }
    boolean hasRate = table.has(Column.PRODUCTION) || table.has(Column.CYCLE_TIME);
    List<Integer> rivals =
        Stream.concat(
                columns.claims(Column.UNIT).stream(),
                table.unused().stream()
                    .filter(c -> isHeaded(table, c) || (!hasRate && holdsUnits(table, c))))
            .distinct()
            .toList();
    for (int rival : rivals) {
      if (differs(table, rival)) {
        throw question(table, rival);
      }
    }
  }

  private static boolean isHeaded(Table table, int column) {
    Headings.Match match = table.columns().match(column);
    return match != null && match.column() == Column.UNIT;
  }

  private static boolean holdsUnits(Table table, int column) {
    List<String> words = table.sample(column).map(Cell::text).distinct().limit(20).toList();
    return !words.isEmpty()
        && words.stream()
            .allMatch(
                word ->
                    word.length() > 1
                        && Unit.named(word).rest().isEmpty()
                        && Unit.named(word).measure() != null);
  }

  /** Whether some row has another unit there than the one that it is read in. */
  private static boolean differs(Table table, int column) {
    Unit heading = table.columns().unit(table.has(Column.USAGE) ? Column.USAGE : Column.INITIAL);
    Set<List<String>> seen = new HashSet<>();
    return (heading.measure() == null || Measure.UNITS.equals(heading.measure()))
        && column != table.columns().of(Column.UNIT)
        && table.rows().stream()
            .filter(
                row ->
                    seen.size() < Table.SAMPLE
                        && seen.add(
                            List.of(row.at(column).text(), table.cell(row, Column.UNIT).text())))
            .filter(
                row ->
                    !row.isLone()
                        && !row.at(column).isBlank()
                        && !row.text().equals(table.header().row().text()))
            .anyMatch(
                row ->
                    !counted(Unit.named(row.at(column).text())).equals(counted(table.unit(row))));
  }

  private static Measure counted(Unit unit) {
    Measure measure = unit.measure();
    return measure == null || measure.equals(Measure.UNITS) ? Measure.named("pcs") : measure;
  }

  private static Stop question(Table table, int rival) {
    int used = table.columns().of(Column.UNIT);
    int numbers = table.columns().of(table.has(Column.USAGE) ? Column.USAGE : Column.INITIAL);
    String counted = numbers < 0 ? "the demand" : "column " + table.header().describe(numbers);
    return new Stop(
        table.about(rival)
            + (used < 0
                ? " has units. Is " + counted + " in those?"
                : " has other units than column "
                    + table.header().describe(used)
                    + ". Which is "
                    + counted
                    + " in?"),
        Setting.COLUMN,
        table.choice(Column.UNIT, rival),
        table.choice(used < 0 ? Column.IGNORE : Column.UNIT, used < 0 ? rival : used));
  }
}
