package jitworkbench.core;

import java.util.Map;
import java.util.Optional;

/**
 * How the world departs from a line's declared numbers. Times are in the line's unit. A spread is
 * the coefficient of variation of a gamma draw whose mean is the declared value, so 20% is 0.2.
 *
 * @param usage by the name of each product whose usage varies
 * @param setupSpread 0 if setups take just their declared time
 */
public record Variation(
    Map<String, Usage> usage, double setupSpread, Optional<Breakdown> breakdown) {
  /** Everything is as declared. */
  public static final Variation NONE = new Variation(Map.of(), 0, Optional.empty());

  public Variation {
    usage = Map.copyOf(usage);
  }

  /** A product's rate is drawn anew each time that {@code every} has passed. */
  public record Usage(double spread, double every) {}

  /** The mean time of refilling between breakdowns, and the mean time of a repair. */
  public record Breakdown(double every, double repair) {}
}
