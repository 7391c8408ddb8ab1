package jitworkbench.tables.internal.line;

import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.file.Row;
import jitworkbench.tables.internal.value.Unit;

/**
 * The cell that a table has for a pair.
 *
 * @param unit what its heading and its row say about its unit
 */
record Entry(Side from, Side to, Cell cell, Unit unit, Row row) {
  boolean isDiagonal() {
    return from.isProduct() && from.equals(to);
  }
}
