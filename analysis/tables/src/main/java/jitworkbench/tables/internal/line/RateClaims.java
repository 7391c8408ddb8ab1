package jitworkbench.tables.internal.line;

import java.util.List;
import java.util.Set;
import jitworkbench.core.Rational;
import jitworkbench.tables.Column;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.layout.Columns;
import jitworkbench.tables.internal.layout.Headings.Sense;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Calendar;
import jitworkbench.tables.internal.value.Measure;
import jitworkbench.tables.internal.value.Numbers;
import jitworkbench.tables.internal.value.Period;

/** Settles which column gives the production, and what the columns beside a cycle time mean. */
record RateClaims(Job job, Layout layout) {
  /** A rate may be rounded this far above what its cycle time allows. */
  private static final Rational ROUNDING = Rational.of(21, 20);

  /**
   * A rate counts before a cycle time, unless the user has chosen that, or it shows the rate to be
   * too high.
   */
  void settleRate() {
    Table rates = layout.holding(Column.PRODUCTION).stream().findFirst().orElse(null);
    Table times = layout.holding(Column.CYCLE_TIME).stream().findFirst().orElse(null);
    if (rates == null || times == null) {
      return;
    }
    boolean byRate = rates.columns().isChosen(Column.PRODUCTION);
    boolean byTime = !byRate && times.columns().isChosen(Column.CYCLE_TIME);
    int rate = rates.columns().of(Column.PRODUCTION);
    int time = times.columns().of(Column.CYCLE_TIME);
    if (!byRate && !byTime && !(rates.equals(times) && isWithinCycleTime(rates))) {
      throw new Stop(
          "%s and column %s each give a rate, and they are not seen to agree. Which counts?"
              .formatted(rates.about(rate), times.header().describe(time)),
          Setting.COLUMN,
          rates.choice(Column.PRODUCTION, rate),
          times.choice(Column.CYCLE_TIME, time));
    }
    layout
        .products()
        .forEach(table -> table.columns().drop(byTime ? Column.PRODUCTION : Column.CYCLE_TIME));
  }

  private boolean isWithinCycleTime(Table table) {
    Period per = table.columns().unit(Column.PRODUCTION).per();
    Period time = table.columns().unit(Column.CYCLE_TIME).time();
    if (per == null || time == null || !per.isFixed() || !time.isFixed()) {
      return false;
    }
    List<List<Cell>> pairs =
        table.rows().stream()
            .map(
                row ->
                    List.of(table.cell(row, Column.PRODUCTION), table.cell(row, Column.CYCLE_TIME)))
            .filter(pair -> pair.stream().allMatch(cell -> Numbers.isNumber(cell.text())))
            .toList();
    Numbers numbers = new Numbers(job, table.grid(), pairs.stream().flatMap(List::stream));
    Calendar calendar = new Calendar(job);
    Rational most = calendar.seconds(per).dividedBy(calendar.seconds(time)).times(ROUNDING);
    return pairs.stream()
        .noneMatch(
            pair ->
                most.isLessThan(
                    numbers.read(pair.get(0)).number().times(numbers.read(pair.get(1)).number())));
  }

  /** In a routing, "Machine" is a time, and "Capacity" may be what one cycle makes. */
  static void settleRouting(Table table) {
    Columns columns = table.columns();
    for (int c : columns.isChosen(Column.LINE) ? List.<Integer>of() : columns.claims(Column.LINE)) {
      if (!table.has(Column.CYCLE_TIME)
          && table.hasUnitsBeside(c)
          && table.sample(c).allMatch(cell -> Numbers.isNumber(cell.text()))) {
        columns.set(Column.CYCLE_TIME, c);
      }
    }
    boolean lone =
        !columns.hasAny(Set.of(Column.USAGE, Column.THRESHOLD, Column.INITIAL, Column.CAVITIES));
    if (lone
        && table.has(Column.CYCLE_TIME)
        && table.has(Column.CAPACITY)
        && !columns.isChosen(Column.CAPACITY)
        && columns.sense(Column.CAPACITY) == Sense.WEAK) {
      int index = columns.of(Column.CAPACITY);
      throw new Stop(
          table.about(index) + " may be the size of a buffer, or the pieces of one cycle.",
          Setting.COLUMN,
          table.choice(Column.CAPACITY, index),
          table.choice(Column.CAVITIES, index));
    }
  }

  /** A batch size speeds up a time only if that time is for the batch. Else it is a lot. */
  void settleBatch(Table table) {
    int index = table.columns().of(Column.BATCH);
    boolean inBatches =
        layout.products().stream()
            .flatMap(one -> Claims.NUMBERS.stream().map(one.columns()::unit))
            .anyMatch(
                unit ->
                    Measure.BATCHES.equals(unit.measure()) || Measure.BATCHES.equals(unit.each()));
    Columns timed =
        layout.holding(Column.CYCLE_TIME).stream().map(Table::columns).findFirst().orElse(null);
    if (inBatches || table.columns().isChosen(Column.BATCH)) {
      return;
    } else if (timed == null
        || timed.sense(Column.CYCLE_TIME) == Sense.PIECE
        || timed.unit(Column.CYCLE_TIME).each() != null) {
      table.columns().set(table.has(Column.MULTIPLE) ? Column.QUANTITY : Column.MULTIPLE, index);
      table.columns().drop(Column.QUANTITY);
    } else if (timed.sense(Column.CYCLE_TIME) != Sense.RUN
        && table.columns().sense(Column.BATCH) == Sense.WEAK) {
      throw new Stop(
          table.about(index)
              + " may be the quantity that the cycle time is for. Or is that time for one piece, and this a lot?",
          Setting.COLUMN,
          table.choice(Column.BATCH, index),
          table.choice(Column.MULTIPLE, index));
    }
  }
}
