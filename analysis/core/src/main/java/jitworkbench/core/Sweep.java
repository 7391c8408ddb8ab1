package jitworkbench.core;

import java.util.Comparator;
import java.util.List;

/**
 * The goodness rule, as one weight goes from 0 to 1 while the others share the rest equally.
 *
 * @param points in rising order; those that the budget left no time for are missing
 */
public record Sweep(Term weight, List<Point> points, boolean cutShort) {
  /** The most points that a sweep may have. */
  public static final int MAX_POINTS = 10_000;

  /** One value of the weight, and its sequence without the runs. */
  public record Point(double value, Weights weights, Schedule schedule) {}

  /**
   * The point with the highest lowest fill, then the highest mean; or else the one that lasts
   * longest.
   */
  public Point best() {
    Comparator<Schedule> order =
        Comparator.comparingDouble(
                (Schedule s) ->
                    s.outcome().kind() == Schedule.Ending.COMPLETED
                        ? Double.MAX_VALUE
                        : s.outcome().time())
            .thenComparingDouble(s -> Math.rint(1e9 * s.figures().lowestFill()))
            .thenComparingDouble(s -> Math.rint(1e9 * s.figures().meanFill()));
    return points.stream().max(Comparator.comparing(Point::schedule, order)).orElseThrow();
  }
}
