package jitworkbench.tables.internal.file;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The cells of a sheet that are merged down a column. */
public final class Merges {
  static final Merges NONE = new Merges(List.of());

  /** Rows count from 1, and the column from 0. */
  record Range(int column, int firstRow, int lastRow) {}

  private final NavigableSet<Range> ranges =
      new TreeSet<>(Comparator.comparingInt(Range::column).thenComparingInt(Range::firstRow));

  Merges(List<Range> merged) {
    ranges.addAll(merged);
  }

  /** Whether a cell is one with the cell above it. */
  public boolean joinsUp(Cell cell) {
    Range above = ranges.lower(new Range(cell.column(), cell.row(), cell.row()));
    return above != null && above.column() == cell.column() && cell.row() <= above.lastRow();
  }
}
