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
}
