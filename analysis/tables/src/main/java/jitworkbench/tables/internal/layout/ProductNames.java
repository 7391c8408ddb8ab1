package jitworkbench.tables.internal.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jitworkbench.tables.Column;
import jitworkbench.tables.Preview;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.file.Row;
import jitworkbench.tables.internal.value.Numbers;

/** Finds the columns that name the products of a table, and the names within a label. */
public final class ProductNames {
  /** As "[B-7] Bolt", "Bolt [B-7]", "B-7: Bolt" or "B-7 - Bolt". */
  private static final Pattern CODED =
      Pattern.compile("\\[([^]]+)] ?(.+)|(.+?) ?\\[([^]]+)]|(\\S*\\d\\S*)(?::| -) (.+)");

  private ProductNames() {}

  /** The code and the name of a label that shows both; else nothing. */
  public static List<String> parts(String label) {
    Matcher coded = CODED.matcher(label);
    if (label.length() > 200 || !coded.matches()) {
      return List.of();
    }
    return coded.group(1) != null
        ? List.of(coded.group(1).strip(), coded.group(2))
        : coded.group(3) != null
            ? List.of(coded.group(4).strip(), coded.group(3))
            : List.of(coded.group(5), coded.group(6));
  }

  /** The columns that may name the products, the likeliest first. */
  public static List<Integer> columns(Table table) {
    Columns columns = table.columns();
    Stream<Integer> unclaimed =
        columns.namesProducts() || table.kind() == Preview.Kind.DATE_ROWS
            ? Stream.empty()
            : table.unused().stream()
                .filter(c -> table.sample(c).findAny().isPresent())
                // A column of numbers in front may only count the rows.
                .sorted(
                    Comparator.comparing(
                        c ->
                            table.kind().isHistory()
                                && table.sample(c).allMatch(cell -> Numbers.isNumber(cell.text()))))
                .limit(1);
    return Stream.of(
            columns.claims(Column.PRODUCT).stream(), columns.nameLike().stream(), unclaimed)
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** Adds the names and families of a table, which may still run on into a matrix under it. */
  static void collect(Table table, Labels<String> names) {
    List<Integer> columns = columns(table);
    Set<String> seen = new HashSet<>();
    Consumer<String> add =
        label -> {
          if (seen.add(label)) {
            names.add(label, label);
            parts(label).forEach(part -> names.add(part, part));
          }
        };
    if (table.kind() == Preview.Kind.DATE_ROWS) {
      table.columns().series().forEach(c -> add.accept(table.header().row().at(c).text()));
      return;
    }
    int previous = table.header().row().number();
    for (Row row : table.rows().stream().filter(row -> !row.isLone()).limit(100_000).toList()) {
      if (row.number() > previous + 1) {
        long known = row.cells().stream().map(Cell::text).filter(names::has).count();
        if (known >= 2 && known >= row.filled().size() - 2) {
          return;
        }
      }
      previous = row.number();
      columns.forEach(c -> Body.names(table, row, c).forEach(add));
      add.accept(table.cell(row, Column.FAMILY).text());
    }
  }

  /** Of a number and a name, the products go by the one that the setups use. */
  static void choose(Table table, List<Table> setups) {
    List<Integer> candidates = columns(table);
    if (candidates.isEmpty()) {
      return;
    }
    Labels<String> used = new Labels<>();
    for (Table other : candidates.size() > 1 ? setups : List.<Table>of()) {
      other.rows().stream()
          .map(row -> other.cell(row, Column.FROM).text())
          .distinct()
          .forEach(label -> used.add(label, label));
    }
    Columns columns = table.columns();
    int best =
        columns.isChosen(Column.PRODUCT)
            ? columns.of(Column.PRODUCT)
            : Collections.max(
                candidates,
                Comparator.comparingLong(
                    c -> table.sample(c).filter(cell -> used.has(cell.text())).count()));
    columns.set(Column.PRODUCT, best);
    if (!columns.has(Column.DESCRIPTION) && !columns.isChosen(Column.DESCRIPTION)) {
      candidates.stream()
          .filter(
              c ->
                  c != best
                      && table.sample(c).anyMatch(cell -> !Numbers.startsWithDigit(cell.text())))
          .findFirst()
          .ifPresent(c -> columns.set(Column.DESCRIPTION, c));
    }
  }
}
