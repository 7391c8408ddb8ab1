package jitworkbench.core.internal.geometry;

import java.math.BigInteger;
import java.util.Arrays;

/** Gauss-Jordan elimination in whole numbers. */
public final class Elimination {
  private Elimination() {}

  /**
   * Clears the first columns, as many as there are rows, in place. The rows that have a pivot come
   * first. Gives for each of those columns the row that settles it, or -1.
   */
  public static int[] reduce(Vector[] rows) {
    int[] pivotRow = new int[rows.length];
    int rank = 0;
    for (int column = 0; column < rows.length; column++) {
      int found = rank;
      while (found < rows.length && rows[found].get(column).signum() == 0) {
        found++;
      }
      pivotRow[column] = found < rows.length ? rank : -1;
      if (found < rows.length) {
        Vector pivot = rows[found];
        rows[found] = rows[rank];
        for (int r = 0; r < rows.length; r++) {
          rows[r] = r == rank ? pivot : without(rows[r], pivot, column);
        }
        rank++;
      }
    }
    return pivotRow;
  }

  private static Vector without(Vector row, Vector pivot, int column) {
    if (row.get(column).signum() == 0) {
      return row;
    }
    BigInteger[] entries = new BigInteger[row.length()];
    Arrays.setAll(
        entries,
        k ->
            row.get(k)
                .multiply(pivot.get(column))
                .subtract(pivot.get(k).multiply(row.get(column))));
    return Vector.of(entries);
  }
}
