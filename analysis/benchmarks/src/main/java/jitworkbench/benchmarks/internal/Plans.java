package jitworkbench.benchmarks.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Plan;
import jitworkbench.core.Rule;
import jitworkbench.core.Stability;
import jitworkbench.core.Term;
import jitworkbench.core.Weights;

/** The plan's floor, beside its bound and the best goodness rule. */
final class Plans {
  private static final int RUNS_OF_A_RULE = 3000;

  private Plans() {}

  static void run(List<String> files) {
    Map<Integer, DoubleSummaryStatistics> gains = new TreeMap<>();
    Rows.print("line", "floor %", "bound %", "steady %", "rule %", "s");
    Generator.lines(files, 3, 3, 5, 8, 20, 70)
        .forEach(
            (name, line) -> {
              long began = System.nanoTime();
              Plan plan =
                  Analyses.of(line).plan(new Plan.HighestFloor(), 1, Budget.of(Proofs.LIMIT));
              double seconds = Rows.secondsSince(began);
              if (plan.start() == Stability.Start.SAFE) {
                double rule = bestRule(Analyses.of(line));
                Rows.print(
                    name,
                    100 * plan.floor(),
                    100 * plan.bound(),
                    100 * plan.steadyFloor(),
                    100 * rule,
                    seconds);
                gains
                    .computeIfAbsent(
                        line.productsInUse().size(), size -> new DoubleSummaryStatistics())
                    .accept(100 * (plan.floor() - rule));
              }
            });
    Rows.print("products", "lines", "mean gain", "least gain");
    gains.forEach(
        (size, gain) -> Rows.print(size, gain.getCount(), gain.getAverage(), gain.getMin()));
  }

  /** The highest lowest fill of equal weights and of each weight alone; 0 for one that runs out. */
  private static double bestRule(Analyses analyses) {
    List<Weights> all = new ArrayList<>(List.of(Weights.EQUAL));
    List.of(Term.values()).forEach(term -> all.add(Weights.of(Map.of(term, 1.0))));
    return all.stream()
        .map(
            weights ->
                analyses.sequence(
                    Rule.DEFAULT.withWeights(weights).withSteps(RUNS_OF_A_RULE),
                    Budget.unlimited(),
                    null))
        .mapToDouble(
            schedule -> schedule.count() == RUNS_OF_A_RULE ? schedule.figures().lowestFill() : 0)
        .max()
        .orElse(0);
  }
}
