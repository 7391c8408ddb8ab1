package jitworkbench.tables.internal.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.core.Line;
import jitworkbench.core.Rational;
import jitworkbench.tables.Choices;
import jitworkbench.tables.Column;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.file.Row;
import jitworkbench.tables.internal.layout.Labels;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Collects the products from their tables. Several tables are joined by name if each has other
 * numbers, as when the stock comes from one system and the rates from another.
 */
final class Items {
  private static final Set<Column> NUMBERS = EnumSet.range(Column.PRODUCTION, Column.CYCLE_TIME);
  private static final Pattern MANGLED =
      Pattern.compile("\\d[.,]\\d+E\\+\\d\\d|#(N/A|NV|REF!|VALUE!|NAME\\?)");

  private final Job job;
  private final List<Item> items = new ArrayList<>();
  private final Labels<Item> byName = new Labels<>();
  private final Labels<String> families = new Labels<>();
  private final Map<Column, Table> holders = new EnumMap<>(Column.class);

  private Items(Job job) {
    this.job = job;
  }

  static List<Item> read(Job job, List<Table> tables) {
    Items reader = new Items(job);
    // The table with the production says which products the line makes.
    tables.stream()
        .sorted(Comparator.comparing(table -> !hasProduction(table)))
        .forEach(reader::add);
    if (!reader.holders.containsKey(Column.PRODUCTION)
        && !reader.holders.containsKey(Column.CYCLE_TIME)) {
      throw tables.get(0).lacks(Column.PRODUCTION);
    } else if (!reader.holders.containsKey(Column.USAGE)) {
      throw tables.get(0).lacks(Column.USAGE);
    }
    reader.partNames();
    return reader.items;
  }

  private static boolean hasProduction(Table table) {
    return table.columns().has(Column.PRODUCTION) || table.columns().has(Column.CYCLE_TIME);
  }

  private void add(Table table) {
    if (table.rows().stream().allMatch(Row::isLone)) {
      throw new Stop(
          table.grid().at(table.header().row())
              + "There are no products under these headings. Add a row for each.");
    } else if (!table.columns().has(Column.PRODUCT)) {
      throw table.lacks(Column.PRODUCT);
    }
    claim(table);
    List<Row> rows = productRows(table);
    Numbers numbers =
        new Numbers(
            job,
            table.grid(),
            rows.stream().flatMap(row -> NUMBERS.stream().map(column -> table.cell(row, column))));
    boolean first = items.isEmpty();
    Map<Item, Row> seen = new HashMap<>();
    String above = "";
    for (Row row : rows) {
      Item item = item(table, row, first, seen);
      Cell family = table.cell(row, Column.FAMILY);
      above = table.repeats(job, family) ? above : family.text();
      if (item != null) {
        Stream.of(Column.values())
            .filter(table.columns()::has)
            .forEach(
                column ->
                    item.sources.putIfAbsent(column, new Item.Source(table, row, column, numbers)));
        join(item, above);
      }
    }
    table.report(job, Words.count(seen.size(), "product"));
    List<String> loners =
        items.stream().filter(item -> item.family.isEmpty()).map(item -> item.name).toList();
    if (table.columns().has(Column.FAMILY) && !loners.isEmpty()) {
      job.assume(
          table.grid().source()
              + ": No family for "
              + Words.list(loners)
              + ". A blank cell does not repeat the one above it.",
          Setting.FILL_DOWN);
    }
  }

  private void claim(Table table) {
    for (Column column : EnumSet.range(Column.FAMILY, Column.SETUP)) {
      table.requireClear(column);
      Table before =
          NUMBERS.contains(column) && table.columns().has(column)
              ? holders.put(column, table)
              : null;
      if (before != null) {
        String text =
            "%sThe %s is also in %s, row %s. A file describes one line, so import only one of the two tables."
                .formatted(
                    table.at(table.cell(table.header().row(), column)),
                    column.keyword(),
                    before.grid().source(),
                    before.header().row().number());
        throw table.grid().sheet().isEmpty()
            ? new Stop(text)
            : new Stop(text + " Name each sheet that is to be read.", Setting.SHEET, "NAME");
      }
    }
    if (table.columns().has(Column.PRODUCTION)) {
      table.columns().set(Column.CYCLE_TIME, -1);
    }
  }

  private List<Row> productRows(Table table) {
    List<Row> body = table.body(job);
    Set<String> groups =
        body.stream()
            .map(row -> Words.key(table.cell(row, Column.FAMILY).text()))
            .collect(Collectors.toSet());
    Predicate<String> isTotal =
        label -> Table.isTotal(label, group -> groups.contains(Words.key(group)));
    List<Row> rows = new ArrayList<>();
    for (Row row : body) {
      Cell name = table.cell(row, Column.PRODUCT);
      boolean hasNumbers = NUMBERS.stream().anyMatch(column -> !table.cell(row, column).isBlank());
      if (row.isLone() || (name.isBlank() && !hasNumbers)) {
        job.leaveOut(
            table.grid().at(row) + Words.quoted(row.text()) + ", which has no product's numbers.");
      } else if (name.isBlank()
          ? row.cells().stream().anyMatch(cell -> Table.isTotal(cell.text(), any -> true))
              || isSum(table, row, rows)
          : isTotal.test(name.text())
              || (Table.mayBeTotal(name.text()) && isSum(table, row, rows))) {
        job.leaveOut(table.grid().at(row) + "A total.");
      } else if (name.isBlank()) {
        throw new Stop(
            table.at(name)
                + "The row has numbers but no product. Name it, or write Total here if it is a total.");
      } else if (rows.size() == Line.MAX_PRODUCTS) {
        throw new Stop(
            table.at(name)
                + "The table passes the limit of 1,000 products. Keep those of one line, and group products that run together.");
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Whether a row adds up the usage above it. */
  private static boolean isSum(Table table, Row row, List<Row> above) {
    try {
      Job quiet = new Job(Choices.NONE);
      Numbers numbers =
          new Numbers(
              quiet, table.grid(), above.stream().map(other -> table.cell(other, Column.USAGE)));
      Function<Row, Rational> usage =
          other -> numbers.read(table.cell(other, Column.USAGE)).number();
      return above.size() > 1
          && above.stream()
              .map(usage)
              .reduce(Rational.ZERO, Rational::plus)
              .equals(usage.apply(row));
    } catch (Stop noNumber) {
      return false;
    }
  }

  private @Nullable Item item(Table table, Row row, boolean declares, Map<Item, Row> seen) {
    Cell name = table.cell(row, Column.PRODUCT);
    if (MANGLED.matcher(name.text()).matches()) {
      throw new Stop(
          table.at(name)
              + name.quoted()
              + " is what a spreadsheet left of a product's name or number. Format the column as text, and enter it again.");
    }
    Item item;
    if (declares) {
      Item fresh = new Item(name.text(), table.at(name));
      item = Objects.requireNonNullElse(byName.add(name.text(), fresh), fresh);
      items.add(fresh);
    } else {
      item = byName.find(name.text());
    }
    Row before = item == null ? null : seen.put(item, row);
    if (before != null) {
      throw new Stop(
          "%s%s is also in row %s. Keep one row for each product."
              .formatted(table.at(name), name.quoted(), before.number()));
    } else if (item == null) {
      job.leaveOut(table.at(name) + name.quoted() + ", which has no production.");
    }
    return item;
  }

  private void join(Item item, String family) {
    if (item.family.isEmpty() && !family.isEmpty() && !Words.key(family).matches("-+|n/a")) {
      item.family = Objects.requireNonNullElse(families.add(family, family), family);
    }
  }

  /** Products and families share one name space. */
  private void partNames() {
    Set<String> names = items.stream().map(item -> item.name).collect(Collectors.toSet());
    for (Item item : items) {
      String family = item.family;
      while (names.contains(item.family)
          || (!item.family.equals(family) && families.has(item.family))) {
        item.family += " family";
      }
      if (!family.equals(item.family)) {
        job.assume(
            "The family %s is written as %s, since a product has its name."
                .formatted(Words.quoted(family), Words.quoted(item.family)));
      }
      item.familyLabel = family;
    }
  }
}
