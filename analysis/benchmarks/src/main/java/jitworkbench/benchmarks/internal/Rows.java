package jitworkbench.benchmarks.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints results as the rows of a table. */
final class Rows {
  private Rows() {}

  static void print(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? String.format(Locale.ROOT, "%.3f", number)
                        : cell.toString())
            .collect(Collectors.joining("\t")));
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
