package jitworkbench.tables.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.tables.Choices;
import jitworkbench.tables.Column;
import jitworkbench.tables.Preview;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.file.Grid;
import jitworkbench.tables.internal.file.Row;
import jitworkbench.tables.internal.value.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables in grids, by their content. Products and lists are known by their headings, and
 * the names of the products then show where the other setups are.
 */
public final class Finder {
  /** How far down its grid the first table may start. */
  private static final int MOST_CAPTIONS = 100;

  private interface Shape {
    Shapes.@Nullable Start at(List<Row> rows, int index);
  }

  private final Job job;
  private final Shapes shapes;
  private final List<Table> tables = new ArrayList<>();

  public Finder(Job job) {
    this.job = job;
    shapes = new Shapes(job.choices());
  }

  /** The tables so far, even after a stop. */
  public List<Preview> previews() {
    return tables.stream().sorted(Comparator.comparing(Table::kind)).map(Table::preview).toList();
  }

  public Layout find(List<Grid> read) {
    List<Grid> grids = read.stream().map(this::upright).toList();
    // Before any product is known, a matrix shows by the labels that it has twice.
    grids.forEach(
        grid -> tables.addAll(cut(grid, either(shapes::byHeadings, matrixOfTwins(grid)))));
    Grid guessed =
        of(Preview.Kind.PRODUCTS).isEmpty()
            ? grids.stream()
                .filter(grid -> isUnused(grid) && !cut(grid, shapes::anyProducts).isEmpty())
                .findFirst()
                .orElse(null)
            : null;
    if (guessed != null) {
      tables.add(cut(guessed, shapes::anyProducts).get(0));
    }
    Labels<String> names = new Labels<>();
    for (Table table : of(Preview.Kind.PRODUCTS)) {
      addNames(table, names);
    }
    tables.clear();
    for (Grid grid : grids) {
      Shape products =
          guessed != null && grid.source().equals(guessed.source())
              ? shapes::anyProducts
              : shapes::byHeadings;
      List<Table> found =
          cut(grid, either(products, (rows, index) -> shapes.matrix(rows, index, names::has)));
      found =
          found.isEmpty()
              ? cut(grid, (rows, index) -> shapes.list(rows, index, names::has)).stream()
                  .limit(1)
                  .map(Finder::toTheEnd)
                  .toList()
              : found;
      tables.addAll(found.isEmpty() ? cut(grid, matrixOfTwins(grid)) : found);
    }
    of(Preview.Kind.PRODUCTS).forEach(table -> chooseNames(table));
    requireUse(grids);
    return new Layout(
        of(Preview.Kind.PRODUCTS),
        tables.stream().filter(table -> table.kind() != Preview.Kind.PRODUCTS).toList());
  }

  /** The table may still run on into a matrix under it, whose first row repeats the names. */
  private static void addNames(Table table, Labels<String> names) {
    List<Integer> columns = nameColumns(table);
    int previous = table.header().row().number();
    for (Row row : table.rows().stream().filter(row -> !row.isLone()).limit(100_000).toList()) {
      if (row.number() > previous + 1) {
        long known = row.cells().stream().map(Cell::text).filter(names::has).count();
        if (known >= 2 && known >= row.filled().size() - 2) {
          return;
        }
      }
      previous = row.number();
      columns.stream().map(c -> row.at(c).text()).forEach(name -> names.add(name, name));
      names.add(table.cell(row, Column.FAMILY).text(), "");
    }
  }

  private List<Table> of(Preview.Kind kind) {
    return tables.stream().filter(table -> table.kind() == kind).toList();
  }

  private boolean isUnused(Grid grid) {
    return tables.stream().noneMatch(table -> table.grid().source().equals(grid.source()));
  }

  private static Shape either(Shape first, Shape second) {
    return (rows, index) -> {
      Shapes.Start start = first.at(rows, index);
      return start != null ? start : second.at(rows, index);
    };
  }

  private Shape matrixOfTwins(Grid grid) {
    Map<String, Integer> counts = new HashMap<>();
    grid.rows().stream()
        .limit(MOST_CAPTIONS)
        .flatMap(row -> row.cells().stream())
        .map(Cell::text)
        .filter(text -> !text.isEmpty() && !Numbers.startsWithDigit(text))
        .forEach(text -> counts.merge(Words.key(text), 1, Integer::sum));
    return (rows, index) -> {
      Predicate<String> isTwin = text -> counts.getOrDefault(Words.key(text), 0) == 2;
      return index < MOST_CAPTIONS
              && rows.get(index).cells().stream().map(Cell::text).filter(isTwin).count() > 1
          ? shapes.matrix(rows, index, isTwin)
          : null;
    };
  }

  /** Turns a grid that has a column for each product, and the headings down its side. */
  private Grid upright(Grid grid) {
    if (grid.rows().size() > MOST_CAPTIONS || !cut(grid, shapes::byHeadings).isEmpty()) {
      return grid;
    }
    Grid turned =
        new Grid(
                grid.file(),
                grid.sheet(),
                "",
                grid.rows().stream().filter(row -> !row.isLone()).toList())
            .turned();
    List<Table> found = cut(turned, shapes::byHeadings);
    return found.size() == 1 && found.get(0).columns().numbers() >= 2 ? turned : grid;
  }

  /** A further table in a grid starts only after an empty row or a title. */
  private static List<Table> cut(Grid grid, Shape shape) {
    List<Row> rows = grid.rows();
    List<Shapes.Start> starts = new ArrayList<>();
    for (int i = 0; i < rows.size() && (i < MOST_CAPTIONS || !starts.isEmpty()); i++) {
      boolean parted =
          starts.isEmpty()
              || rows.get(i).number() > rows.get(i - 1).number() + 1
              || rows.get(i - 1).isLone();
      Shapes.Start start = parted ? shape.at(rows, i) : null;
      if (start != null && (starts.isEmpty() || !continues(start, starts.get(starts.size() - 1)))) {
        starts.add(start);
        i += Math.max(0, start.header().height() - 1);
      }
    }
    List<Table> found = new ArrayList<>();
    int top = 0;
    for (int s = 0; s < starts.size(); s++) {
      Shapes.Start start = starts.get(s);
      int first = start.index() + start.header().height();
      int end = s + 1 < starts.size() ? Math.max(first, starts.get(s + 1).index()) : rows.size();
      while (s + 1 < starts.size() && end > first && rows.get(end - 1).isLone()) {
        end--;
      }
      found.add(
          new Table(
              grid,
              start.kind(),
              start.header(),
              start.columns(),
              rows.subList(Math.min(top, start.index()), start.index()),
              rows.subList(first, end)));
      top = end;
    }
    return found;
  }

  /**
   * Printed reports repeat their headings on each page. And a row of setups may look like the top
   * of a matrix, if some products are called 1 or X, but its corner is then in another column.
   */
  private static boolean continues(Shapes.Start start, Shapes.Start before) {
    Row row = start.header().row();
    if (start.kind() != Preview.Kind.SETUP_MATRIX) {
      return row.text().equals(before.header().row().text());
    }
    int labels = before.columns().of(Column.FROM);
    return labels >= 0 && start.columns().of(Column.FROM) != labels && !row.at(labels).isBlank();
  }

  /** A list without known headings seems to start anew after each empty row. */
  private static Table toTheEnd(Table list) {
    List<Row> all = list.grid().rows();
    return new Table(
        list.grid(),
        list.kind(),
        list.header(),
        list.columns(),
        list.captions(),
        all.subList(list.captions().size() + list.header().height(), all.size()));
  }

  /** The columns that may name the products, the likeliest first. */
  private static List<Integer> nameColumns(Table table) {
    Columns columns = table.columns();
    if (columns.isChosen(Column.PRODUCT)) {
      return columns.claims(Column.PRODUCT);
    }
    Stream<Integer> unclaimed =
        IntStream.range(0, table.header().texts().size())
            .boxed()
            .filter(
                c ->
                    columns.at(c) == null
                        && table.rows().stream()
                            .anyMatch(row -> !row.isLone() && !row.at(c).isBlank()))
            .limit(columns.nameLike().isEmpty() ? 1 : 0);
    return Stream.of(
            columns.claims(Column.PRODUCT).stream(), columns.nameLike().stream(), unclaimed)
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** Of a number and a name, the products go by the one that the setups use. */
  private void chooseNames(Table table) {
    List<Integer> candidates = nameColumns(table);
    Labels<String> used = new Labels<>();
    for (Table setups : candidates.size() > 1 ? tables : List.<Table>of()) {
      if (setups.kind() != Preview.Kind.PRODUCTS) {
        setups.rows().stream()
            .map(row -> setups.cell(row, Column.FROM).text())
            .distinct()
            .forEach(label -> used.add(label, label));
      }
    }
    if (!candidates.isEmpty()) {
      int best =
          Collections.max(
              candidates,
              Comparator.comparingLong(
                  c -> table.rows().stream().filter(row -> used.has(row.at(c).text())).count()));
      table.columns().set(Column.PRODUCT, best);
      if (!table.columns().has(Column.DESCRIPTION)
          && !table.columns().isChosen(Column.DESCRIPTION)) {
        candidates.stream()
            .filter(
                c ->
                    c != best
                        && table.rows().stream()
                            .anyMatch(
                                row ->
                                    !Numbers.startsWithDigit(row.at(c).text())
                                        && !row.at(c).isBlank()))
            .findFirst()
            .ifPresent(c -> table.columns().set(Column.DESCRIPTION, c));
      }
    }
  }

  private void requireUse(List<Grid> grids) {
    for (Grid grid : grids.stream().filter(this::isUnused).toList()) {
      if (grid.sheet().isEmpty() || !job.choices().sheets().isEmpty()) {
        boolean unparted = grid.sheet().isEmpty() && grid.rows().stream().allMatch(Row::isLone);
        throw unparted
            ? new Stop(
                grid.source() + ": The rows have only one cell each. What parts the cells?",
                Setting.SEPARATOR,
                "CHARACTER")
            : new Stop(
                grid.source()
                    + ": This is no table of products or setups. Products need headings such as Product, Production and Usage. Setups need a matrix with the products' names along both sides, or the columns From, To and Time.");
      } else if (!grid.rows().isEmpty()) {
        job.leaveOut(grid.source() + ": It has no table of products or setups.");
      }
    }
    if (of(Preview.Kind.PRODUCTS).isEmpty()) {
      throw new Stop(
          Words.list(grids.stream().map(Grid::file).distinct().toList())
              + ": There is no table of products. Add one with the columns Product, Production and Usage.");
    }
    job.choices()
        .columns()
        .forEach(
            (column, choice) -> {
              if (!choice.equalsIgnoreCase(Choices.NO_COLUMN)
                  && tables.stream().noneMatch(table -> table.columns().isChosen(column))) {
                List<String> headings =
                    tables.stream()
                        .filter(table -> table.kind() != Preview.Kind.SETUP_MATRIX)
                        .flatMap(table -> table.header().texts().stream())
                        .filter(text -> !text.isEmpty())
                        .map(Words::quoted)
                        .toList();
                throw new Stop(
                    "No table has one column %s for the %s. The headings are %s."
                        .formatted(Words.quoted(choice), column.keyword(), Words.list(headings)),
                    Setting.COLUMN,
                    column.keyword() + "=HEADING");
              }
            });
  }
}
