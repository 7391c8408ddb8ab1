package jitworkbench.tables.internal.line;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import jitworkbench.tables.Column;
import jitworkbench.tables.Preview;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Vocabulary;
import jitworkbench.tables.internal.layout.Captions;
import jitworkbench.tables.internal.layout.Columns;
import jitworkbench.tables.internal.layout.Headings;
import jitworkbench.tables.internal.layout.Headings.Sense;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.layout.Table;

/** Settles which columns count, where a heading alone does not say, or two columns compete. */
record Claims(Job job, Layout layout, Purpose purpose) {
  static final Set<Column> NUMBERS = EnumSet.range(Column.PRODUCTION, Column.CYCLE_TIME);

  /** These only say what a row is about. */
  static final Set<Column> LABELS =
      EnumSet.of(
          Column.PRODUCT,
          Column.DESCRIPTION,
          Column.UNIT,
          Column.LINE,
          Column.STORE,
          Column.DATE,
          Column.YEAR,
          Column.DAY,
          Column.IGNORE);

  private static final Set<String> OF_STOCK = Vocabulary.set("words.of-stock");

  /** Of these there is one for the whole line, though several tables may offer it. */
  private static final Set<Column> SINGLE = single();

  private static Set<Column> single() {
    Set<Column> single = EnumSet.range(Column.PRODUCTION, Column.SETUP);
    single.addAll(EnumSet.range(Column.OEE, Column.DOWNTIME));
    single.remove(Column.PACK);
    return single;
  }

  void settle() {
    for (Column column : EnumSet.range(Column.FAMILY, Column.LOT)) {
      if ((column == Column.FAMILY || SINGLE.contains(column)) && isChosen(column)) {
        layout.products().stream()
            .filter(table -> !table.columns().isChosen(column))
            .forEach(table -> table.columns().drop(column));
      }
    }
    layout.products().forEach(this::settle);
    layout.products().forEach(this::settleQuantity);
    layout.products().forEach(UnitColumn::settle);
    RateClaims rates = new RateClaims(job, layout);
    rates.settleRate();
    SINGLE.forEach(this::settleRivals);
    layout.holding(Column.THRESHOLD).forEach(this::settleFloor);
    layout.holding(Column.BATCH).forEach(rates::settleBatch);
    settleSetups();
    layout.products().stream()
        .filter(table -> table.kind().isHistory() || table.columns().hasAny(NUMBERS))
        .forEach(table -> table.readScale(job));
  }

  /** Whether the user has named a column that holds it. */
  private boolean isChosen(Column column) {
    return layout.holding(column).stream().anyMatch(table -> table.columns().isChosen(column));
  }

  private void settle(Table table) {
    Columns columns = table.columns();
    if (purpose == Purpose.STOCK) {
      Stream.of(Column.values()).filter(column -> !column.isOfStock()).forEach(columns::drop);
    }
    if (table.kind().isHistory() && !columns.isChosen(Column.LINE)) {
      // Among orders it numbers the lines of one order. In any case all demand counts.
      columns.drop(Column.LINE);
    }
    if (table.kind() == Preview.Kind.DATE_COLUMNS) {
      Stream.of(Column.USAGE, Column.QUANTITY, Column.DATE)
          .filter(one -> !columns.isChosen(one))
          .forEach(columns::drop);
    } else if (table.kind() == Preview.Kind.PRODUCTS
        && table.has(Column.INITIAL)
        && columns.unit(Column.USAGE).per() == null
        && !columns.isChosen(Column.USAGE)) {
      columns.keepOnly(
          Column.USAGE, c -> Objects.requireNonNull(columns.match(c)).sense() != Sense.PROJECTED);
    }
    if (purpose != Purpose.STOCK) {
      RateClaims.settleRouting(table);
    }
    NUMBERS.forEach(table::preferNumbers);
    // Several times that the user has picked add up.
    SINGLE.stream()
        .filter(column -> column != Column.CLEANUP || !columns.isChosen(column))
        .forEach(table::requireClear);
    if (table.kind().isHistory()) {
      table.requireClear(Column.DATE);
      columns.keepOnly(Column.FAMILY, c -> c == columns.of(Column.FAMILY));
    } else if (columns.claims(Column.FAMILY).size() > 0) {
      table.requireClear(Column.FAMILY);
    }
  }

  private void settleQuantity(Table table) {
    if (table.kind() == Preview.Kind.ORDER_LINES && purpose != Purpose.STOCK) {
      settleOrdered(table);
    } else if (!table.kind().isHistory()
        && layout.holding(Column.INITIAL).isEmpty()
        && !table.columns().isChosen(Column.INITIAL)) {
      table.requireClear(Column.QUANTITY);
      if (table.has(Column.QUANTITY)) {
        settleCounted(table, table.columns().of(Column.QUANTITY));
      }
    }
    table.columns().drop(Column.QUANTITY);
  }

  private void settleOrdered(Table table) {
    Columns columns = table.columns();
    if (table.has(Column.USAGE)
        || columns.isChosen(Column.USAGE)
        || isChosen(Column.USAGE)
        || columns.isChosen(Column.INITIAL)) {
      return;
    }
    table.requireClear(Column.QUANTITY);
    if (!table.has(Column.QUANTITY)) {
      throw table.lacks(Column.USAGE);
    }
    requireOrders(table);
    job.assume(
        table.about(Column.QUANTITY) + " is demand, not output or stock.",
        Setting.COLUMN,
        table.choice(Column.INITIAL, columns.of(Column.QUANTITY)));
    columns.set(Column.USAGE, columns.of(Column.QUANTITY));
  }

  /** Lots in store have dates too, and an order has its quantity in the unit of the stock too. */
  private static void requireOrders(Table table) {
    Columns columns = table.columns();
    int quantity = columns.of(Column.QUANTITY);
    if (table.has(Column.INITIAL)
        && columns.sense(Column.INITIAL) == Sense.WEAK
        && Vocabulary.words(table.header().text(columns.of(Column.INITIAL))).contains("quantity")) {
      int index = columns.of(Column.INITIAL);
      throw new Stop(
          table.about(index)
              + " may be what was ordered, in the unit of the stock. Or is it the stock on hand?",
          Setting.COLUMN,
          table.choice(Column.USAGE, index),
          table.choice(Column.USAGE, quantity) + "," + table.choice(Column.INITIAL, index));
    }
    boolean ofStock =
        table.has(Column.STORE)
            && !table.has(Column.INITIAL)
            && table.unused().stream()
                .filter(c -> columns.match(c) == null)
                .flatMap(c -> Vocabulary.words(table.header().text(c)).stream())
                .anyMatch(OF_STOCK::contains);
    if (ofStock) {
      throw new Stop(
          table.about(quantity) + " may be demand on those dates, or stock that came in on them.",
          Setting.COLUMN,
          table.choice(Column.USAGE, quantity),
          table.choice(Column.INITIAL, quantity)
              + ","
              + table.choice(Column.IGNORE, columns.of(Column.DATE)));
    }
  }

  private void settleCounted(Table table, int index) {
    Columns columns = table.columns();
    Headings.Match match = columns.match(index);
    boolean plain =
        match != null
            && (match.sense() == Sense.UNIT
                || Vocabulary.words(table.header().text(index)).equals(List.of("quantity")));
    if (plain
        && (purpose == Purpose.STOCK
            || ((table.has(Column.STORE) || Captions.speaksOfStock(table))
                && !columns.hasAny(NUMBERS)))) {
      job.assume(table.about(index) + " is the stock on hand.", Setting.COLUMN, "initial=HEADING");
      columns.set(Column.INITIAL, index);
    } else if (plain || !columns.hasAny(NUMBERS)) {
      throw new Stop(
          table.about(index) + " may be the stock on hand, or the usage, or neither.",
          Setting.COLUMN,
          layout.choice(table, Column.INITIAL, index),
          layout.choice(table, Column.USAGE, index),
          "quantity=none");
    }
  }

  private void settleRivals(Column column) {
    List<Table> holders = layout.holding(column);
    // The mean of a history is never passed over unasked.
    List<Table> histories =
        column == Column.USAGE && purpose != Purpose.STOCK
            ? layout.products().stream().filter(this::givesDemand).toList()
            : List.of();
    int best = holders.stream().mapToInt(table -> table.columns().rank(column)).min().orElse(0);
    List<Table> rivals = new ArrayList<>(histories.stream().limit(1).toList());
    for (Table table : holders.stream().filter(table -> !histories.contains(table)).toList()) {
      if (table.columns().rank(column) > best
          && (rivals.isEmpty() || histories.isEmpty())
          && hasOtherNumbers(table, column)) {
        table.columns().drop(column);
      } else {
        rivals.add(table);
      }
    }
    if (rivals.size() > 1) {
      throw rivalry(column, rivals);
    }
  }

  /** A table that is there for just one column does not give way in silence. */
  private static boolean hasOtherNumbers(Table table, Column column) {
    return table.kind().isHistory()
        || SINGLE.stream().anyMatch(other -> other != column && table.has(other));
  }

  /** Whether the usage is to come from its history. */
  boolean givesDemand(Table table) {
    return purpose != Purpose.STOCK
        && (table.kind() == Preview.Kind.ORDER_LINES
            ? table.has(Column.USAGE)
            : table.kind().isHistory() && !isChosen(Column.USAGE));
  }

  private Stop rivalry(Column column, List<Table> rivals) {
    Table first = rivals.get(0);
    Table second = rivals.get(1);
    String text =
        "%sThe %s is also in %s, row %s. Which of the two counts?"
            .formatted(
                second.grid().at(second.header().row()),
                column.keyword(),
                first.grid().source(),
                first.header().row().number());
    if (!second.grid().sheet().isEmpty()
        && first.header().texts().equals(second.header().texts())) {
      return new Stop(text + " Name each sheet that is to be read.", Setting.SHEET, "NAME");
    }
    return new Stop(
        text,
        Setting.COLUMN,
        Stream.of(first, second)
            .map(
                table ->
                    column.keyword()
                        + "="
                        + (table.has(column)
                            ? table.grid().name()
                                + ":"
                                + table.header().choice(table.columns().of(column))
                            : (table.equals(first) ? second : first).grid().name() + ":none"))
            .toArray(String[]::new));
  }

  private void settleFloor(Table table) {
    Sense sense = table.columns().sense(Column.THRESHOLD);
    int index = table.columns().of(Column.THRESHOLD);
    if (table.columns().isChosen(Column.THRESHOLD)
        || (sense != Sense.LOWER && sense != Sense.FLOOR)) {
      return;
    } else if (sense == Sense.FLOOR
        || (!table.has(Column.CAPACITY)
            && !table.has(Column.SAFETY)
            && layout.holding(Column.CAPACITY).isEmpty())
        || table.sample(index).anyMatch(cell -> cell.text().matches("0([.,]0*)?"))) {
      throw new Stop(
          table.about(index)
              + " may be the level at which a refill is called, or a safety stock that should never be touched.",
          Setting.COLUMN,
          table.choice(Column.THRESHOLD, index),
          table.choice(Column.SAFETY, index));
    }
    job.assume(
        table.about(index) + " is the level at which a refill is called, not a safety stock.",
        Setting.COLUMN,
        table.choice(Column.SAFETY, index));
  }

  private void settleSetups() {
    boolean tabled = !layout.setups().isEmpty();
    for (Table table : layout.holding(Column.CLEANUP)) {
      int index = table.columns().of(Column.CLEANUP);
      boolean chosen = table.columns().isChosen(Column.CLEANUP);
      if (!chosen && tabled) {
        throw new Stop(
            table.about(index)
                + " is a time after each product. Does it add to the table of setups, or is it part of those times already?",
            Setting.COLUMN,
            table.choice(Column.CLEANUP, index),
            "cleanup=none");
      } else if (!chosen
          && layout.holding(Column.SETUP).isEmpty()
          && table.columns().sense(Column.CLEANUP) == Sense.WEAK
          && job.choices().get(Setting.MISSING_SETUP).isEmpty()) {
        table.columns().set(Column.SETUP, index);
      }
    }
    for (Table table : layout.holding(Column.SETUP)) {
      // Beside a table of setups, such a column is an average.
      if (tabled && !table.columns().isChosen(Column.SETUP)) {
        table.columns().drop(Column.SETUP);
      }
    }
  }
}
