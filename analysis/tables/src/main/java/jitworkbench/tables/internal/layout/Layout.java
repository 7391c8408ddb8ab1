package jitworkbench.tables.internal.layout;

import java.util.List;
import java.util.stream.Stream;
import jitworkbench.tables.Column;

/**
 * The tables that were found.
 *
 * @param products those of products, and histories
 */
public record Layout(List<Table> products, List<Table> setups) {
  public List<Table> all() {
    return Stream.concat(products.stream(), setups.stream()).toList();
  }

  public List<Table> holding(Column column) {
    return products.stream().filter(table -> table.has(column)).toList();
  }

  /** What picks a column of one table, though another may have the same heading. */
  public String choice(Table table, Column column, int index) {
    boolean shared =
        products.stream()
                .filter(other -> other.header().texts().contains(table.header().text(index)))
                .count()
            > 1;
    return shared
        ? column.keyword() + "=" + table.grid().name() + ":" + table.header().choice(index)
        : table.choice(column, index);
  }
}
