package jitworkbench.core.internal.sequence;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import jitworkbench.core.Budget;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.core.Sweep;
import jitworkbench.core.Term;
import jitworkbench.core.Weights;
import org.apache.commons.numbers.core.ArithmeticUtils;

/** The experiment of Henninger 2009, section 6.7.3, on all cores. */
public final class Sweeper {
  private Sweeper() {}

  public static Sweep run(
      Rule rule,
      Term weight,
      int count,
      Budget budget,
      BiFunction<Rule, Budget, Schedule> sequence) {
    if (count < 2 || count > Sweep.MAX_POINTS) {
      throw new IllegalArgumentException(
          "A sweep has " + count + " points; use 2 to " + Sweep.MAX_POINTS + ".");
    }
    Budget quiet = budget.reportingTo(step -> {});
    AtomicInteger done = new AtomicInteger();
    List<Sweep.Point> points =
        IntStream.range(0, count)
            .parallel()
            .filter(k -> k == 0 || !budget.isSpent())
            .mapToObj(
                k -> {
                  Weights weights = weights(weight, k, count - 1 - k);
                  Schedule schedule = sequence.apply(rule.withWeights(weights), quiet);
                  budget.report("Sweeping: point " + done.incrementAndGet() + " of " + count);
                  return new Sweep.Point(k / (count - 1.0), weights, schedule);
                })
            .toList();
    // A sequence that was cut short would flatter its point.
    List<Sweep.Point> whole =
        points.stream().filter(point -> !point.schedule().cutShort()).toList();
    return new Sweep(weight, whole.isEmpty() ? points.subList(0, 1) : whole, whole.size() < count);
  }

  /** The smallest whole numbers, so that the weights can be written to a file as they are. */
  private static Weights weights(Term swept, int share, int rest) {
    int own = (Term.values().length - 1) * share;
    double common = ArithmeticUtils.gcd(own, rest);
    Map<Term, Double> weights = new EnumMap<>(Term.class);
    for (Term term : Term.values()) {
      weights.put(term, (term == swept ? own : rest) / common);
    }
    return Weights.of(weights);
  }
}
