package jitworkbench.core.internal.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Rational;

/**
 * A wheel that a search believes in.
 *
 * @param wheel its refill nodes
 * @param call for each waker, the age at which it is called; 0 for other products
 * @param ages about those with which a turn begins
 * @param gaps empty, or for each product its capacity less its threshold, where that must be exact
 * @param leadIn empty if the sizing may choose the whole initial stock
 */
@SuppressWarnings("ArrayRecordComponent") // Drafts are never compared.
record Draft(
    int[] wheel,
    double[] call,
    double[] ages,
    List<Rational> gaps,
    double cost,
    double ambiguity,
    Optional<LeadIn> leadIn) {
  /** A wheel whose steady turn was the last to be timed. */
  static Draft of(Task task, int[] wheel, double[] call, Timing turn, List<Rational> gaps) {
    return new Draft(
        wheel, call, turn.ages.clone(), gaps, task.cost(turn), turn.ambiguity(), Optional.empty());
  }

  /** This draft with one lap of its wheel, if that has several that are alike. */
  Draft once() {
    int lap = 1;
    while (wheel.length % lap != 0
        || !Arrays.equals(wheel, lap, wheel.length, wheel, 0, wheel.length - lap)) {
      lap++;
    }
    return new Draft(Arrays.copyOf(wheel, lap), call, ages, gaps, cost, ambiguity, leadIn);
  }

  /** The cost with a small charge for length, since a shorter wheel is easier to live with. */
  double score() {
    return score(cost, wheel.length, call.length) * leadIn.map(LeadIn::charge).orElse(1.0);
  }

  static double score(double cost, int runs, int products) {
    return cost * (1 + 0.0005 * runs / products);
  }
}
