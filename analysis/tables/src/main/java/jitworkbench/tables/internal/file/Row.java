package jitworkbench.tables.internal.file;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A row that is not empty.
 *
 * @param number from 1
 * @param cells from the first column on, with the blank ones
 */
public record Row(int number, List<Cell> cells) {
  public Cell at(int column) {
    return column < cells.size() ? cells.get(column) : Cell.blank(number, column);
  }

  public List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).toList();
  }

  /** Whether it has just one text, as a title or a footnote does. */
  public boolean isLone() {
    return cells instanceof PackedCells packed ? packed.isLone() : filled().size() < 2;
  }

  public String text() {
    return filled().stream().map(Cell::text).collect(Collectors.joining(" "));
  }

  /** A copy with another text in one cell. */
  public Row with(int column, String text) {
    return new Row(
        number,
        IntStream.range(0, Math.max(column + 1, cells.size()))
            .mapToObj(c -> c == column ? at(c).withText(text) : at(c))
            .toList());
  }
}
