package jitworkbench.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jitworkbench.core.Line;
import jitworkbench.core.Schedule;

/**
 * A sequence as a path through the stocks.
 *
 * @param corners the stock at the start, and then at each moment when a refill begins or ends
 * @param landings the runs, each of which ends on a face
 * @param fails whether it ends in a stock-out or is blocked
 */
record Orbit(List<double[]> corners, List<Schedule.Run> landings, boolean fails) {
  static final Orbit NONE = new Orbit(List.of(), List.of(), false);

  /** The first runs of a sequence until they retrace their steps, or all of one that fails. */
  static Orbit of(Line line, Schedule schedule) {
    boolean whole =
        schedule.outcome().kind() != Schedule.Ending.COMPLETED && schedule.count() <= 500;
    int runs =
        whole ? schedule.runs().size() : Math.min(schedule.runs().size(), Probe.runsShown(line));
    Trace trace = new Trace(line, schedule.withRuns(schedule.runs().subList(0, runs)));
    List<double[]> corners = new ArrayList<>();
    corners.add(trace.stock(0));
    for (Trace.Bar bar : trace.bars) {
      corners.add(trace.stock(bar.refill()));
      double[] after = trace.stock(bar.end());
      boolean closed = corners.stream().anyMatch(earlier -> same(earlier, after));
      corners.add(after);
      if (closed
          && schedule
              .cycle()
              .filter(pattern -> corners.size() > 2 * (pattern.from() + pattern.products().size()))
              .isPresent()) {
        break;
      }
    }
    return new Orbit(corners, trace.schedule.runs(), trace.failure.isPresent());
  }

  private static boolean same(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .allMatch(i -> Math.abs(a[i] - b[i]) <= 1e-6 * Math.abs(b[i]));
  }
}
