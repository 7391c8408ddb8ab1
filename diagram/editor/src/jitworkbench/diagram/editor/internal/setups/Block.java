package jitworkbench.diagram.editor.internal.setups;

import jitworkbench.dsl.edit.SetupSheet.Cell;

/**
 * Selected cells.
 *
 * @param anchor the cell that typing changes, at which the selection began
 * @param corner the opposite corner
 */
record Block(Cell anchor, Cell corner) {
  static Block of(Cell cell) {
    return new Block(cell, cell);
  }

  static Block whole(int size) {
    return new Block(new Cell(0, 0), new Cell(size - 1, size - 1));
  }

  Cell first() {
    return new Cell(Math.min(anchor.from(), corner.from()), Math.min(anchor.to(), corner.to()));
  }

  Cell last() {
    return new Cell(Math.max(anchor.from(), corner.from()), Math.max(anchor.to(), corner.to()));
  }

  /** As much of it as a table of this size has. */
  Block within(int size) {
    return new Block(within(anchor, size), within(corner, size));
  }

  private static Cell within(Cell cell, int size) {
    return new Cell(
        Math.max(0, Math.min(size - 1, cell.from())), Math.max(0, Math.min(size - 1, cell.to())));
  }
}
