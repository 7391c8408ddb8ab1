package jitworkbench.report.chart;

import java.util.List;
import java.util.Optional;
import jitworkbench.core.Rational;

/** What a click in a chart has chosen. Indices count from 0. */
public sealed interface Pick {

  /** A run of one of the sequences that are compared. */
  record Run(int track, int run, String product) implements Pick {}

  record Product(String name) implements Pick {}

  /** A point of a sweep. */
  record Weight(int point) implements Pick {}

  /**
   * A stock of all products in use.
   *
   * @param node the refill node that has just ended; empty for the line's own last product
   */
  record Stock(List<Rational> levels, Optional<String> node) implements Pick {}
}
