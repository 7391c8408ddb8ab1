package jitworkbench.core.internal.sizing;

import java.util.List;
import jitworkbench.core.Rational;

/**
 * A wheel that a search believes in.
 *
 * @param wheel its refill nodes
 * @param call for each waker, the age at which it is called; 0 for other products
 * @param ages about those with which a turn begins
 * @param gaps empty, or for each product its capacity less its threshold, where that must be exact
 */
@SuppressWarnings("ArrayRecordComponent") // Drafts are never compared.
record Draft(
    int[] wheel, double[] call, double[] ages, List<Rational> gaps, double cost, double ambiguity) {
  /** A wheel whose steady turn was the last to be timed. */
  static Draft of(Task task, int[] wheel, double[] call, Timing turn, List<Rational> gaps) {
    return new Draft(wheel, call, turn.ages.clone(), gaps, task.cost(turn), turn.ambiguity());
  }

  /** The cost with a small charge for length, since a shorter wheel is easier to live with. */
  double score() {
    return score(cost, wheel.length, call.length);
  }

  static double score(double cost, int runs, int products) {
    return cost * (1 + 0.0005 * runs / products);
  }
}
