package jitworkbench.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Line;
import jitworkbench.core.Schedule;
import jitworkbench.core.internal.words.Words;

/** A sequence laid out in time: a bar for each run, and the level of each buffer. */
final class Trace {

  /** A run by its moments: idle from {@code start}, then setup, then refill. */
  record Bar(int buffer, double start, double setup, double refill, double end) {}

  final Line line;
  final Schedule schedule;
  final List<Buffer> buffers;

  /** One for each listed run, and one more for a run that a stock-out ended. */
  final List<Bar> bars = new ArrayList<>();

  final List<Curve> levels = new ArrayList<>();

  /** The stock-out or the block, if the listed runs reach it. */
  final Optional<Schedule.Outcome> failure;

  final double end;

  Trace(Line line, Schedule schedule) {
    this.line = line;
    this.schedule = schedule;
    buffers = Buffer.of(line);
    for (Buffer buffer : buffers) {
      Curve curve = new Curve();
      curve.add(0, buffer.product().initial().doubleValue());
      levels.add(curve);
    }
    double now = 0;
    for (Schedule.Run run : schedule.runs()) {
      Bar bar = add(run.product(), now, run.idle(), run.setup(), run.end());
      levels.get(bar.buffer).add(run.end(), buffers.get(bar.buffer).capacity());
      now = run.end();
    }
    failure =
        Optional.of(schedule.outcome())
            .filter(outcome -> outcome.kind() != Schedule.Ending.COMPLETED)
            .filter(outcome -> schedule.runs().size() == schedule.count());
    end = failure.map(Schedule.Outcome::time).orElse(now);
    Schedule.Unfinished cut = failure.flatMap(Schedule.Outcome::unfinished).orElse(null);
    if (cut != null) {
      Bar bar = add(cut.product(), now, cut.idle(), cut.setup(), end);
      levels.get(bar.buffer).extend(end, buffers.get(bar.buffer).gain());
    }
    for (int i = 0; i < buffers.size(); i++) {
      levels.get(i).extend(end, -buffers.get(i).usage());
    }
  }

  private Bar add(String product, double start, double idle, double setup, double until) {
    int buffer = schedule.products().indexOf(product);
    Bar bar =
        new Bar(
            buffer,
            start,
            Math.min(start + idle, until),
            Math.min(start + idle + setup, until),
            until);
    bars.add(bar);
    levels.get(buffer).extend(bar.refill, -buffers.get(buffer).usage());
    return bar;
  }

  /** The index of the first bar that ends after a time, or the number of bars. */
  int barAt(double time) {
    return Search.first(bars.size(), k -> bars.get(k).end > time);
  }

  /** The time at which so many runs have ended, or the end of all. */
  double endOf(int runs) {
    return runs >= bars.size() ? end : bars.get(runs).start;
  }

  double[] stock(double time) {
    return levels.stream().mapToDouble(curve -> curve.at(time)).toArray();
  }

  /** The buffer that runs out, or -1. */
  int emptied() {
    return failure
        .filter(outcome -> outcome.kind() == Schedule.Ending.STOCK_OUT)
        .flatMap(Schedule.Outcome::product)
        .map(schedule.products()::indexOf)
        .orElse(-1);
  }

  /** How it fails, in a few words. */
  String failureWords() {
    String when = " at " + Words.time(line, end);
    return emptied() < 0 ? "blocked" + when : buffers.get(emptied()).name() + " runs out" + when;
  }

  /** A run, in two or three lines. */
  String describe(int index) {
    Bar bar = bars.get(index);
    boolean whole = index < schedule.runs().size();
    String words =
        "Run %s: %s\nIdle %s, setup %s, refill %s\n"
            .formatted(
                index + 1,
                buffers.get(bar.buffer).name(),
                Words.time(line, whole ? schedule.runs().get(index).idle() : bar.setup - bar.start),
                Words.time(line, bar.refill - bar.setup),
                Words.time(line, bar.end - bar.refill));
    if (!whole) {
      return words + "Not finished: " + failureWords();
    }
    Schedule.Run run = schedule.runs().get(index);
    return words
        + "Makes %s, and ends at %s"
            .formatted(Words.number(run.quantity()), Words.time(line, bar.end))
        + (run.overruled() ? "\nThe guard overruled the rule here." : "");
  }
}
