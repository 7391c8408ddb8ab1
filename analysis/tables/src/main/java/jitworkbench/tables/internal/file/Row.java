package jitworkbench.tables.internal.file;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A row that is not empty.
 *
 * @param number from 1
 * @param cells from the first column on, with the blank ones
 */
public record Row(int number, List<Cell> cells) {
  public Cell at(int column) {
    return column < cells.size() ? cells.get(column) : new Cell("", false, number, column);
  }

  public List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).toList();
  }

  /** Whether it has just one text, as a title or a footnote does. */
  public boolean isLone() {
    return cells.stream().filter(cell -> !cell.isBlank()).limit(2).count() < 2;
  }

  public String text() {
    return filled().stream().map(Cell::text).collect(Collectors.joining(" "));
  }
}
