package jitworkbench.report.chart;

import java.util.function.IntPredicate;

/** Bisection. */
final class Search {
  private Search() {}

  /** The first index below a size from which a condition holds, or else the size. */
  static int first(int size, IntPredicate holds) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
