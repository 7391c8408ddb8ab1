package jitworkbench.core;

import java.util.Map;

/** How much each term counts. Only their ratios matter; none is negative, and not all are 0. */
public record Weights(double crash, double refill, double queue, double setup, double level) {
  public static final Weights EQUAL = new Weights(1, 1, 1, 1, 1);

  public Weights {
    double sum = crash + refill + queue + setup + level;
    double least = Math.min(Math.min(crash, refill), Math.min(queue, Math.min(setup, level)));
    if (least < 0 || sum <= 0 || !Double.isFinite(sum)) {
      throw new IllegalArgumentException(
          "Weights must be finite and 0 or more, and at least one must be above 0.");
    }
  }

  /** Terms that are left out get the weight 0. */
  public static Weights of(Map<Term, Double> weights) {
    return new Weights(
        weights.getOrDefault(Term.CRASH, 0.0),
        weights.getOrDefault(Term.REFILL, 0.0),
        weights.getOrDefault(Term.QUEUE, 0.0),
        weights.getOrDefault(Term.SETUP, 0.0),
        weights.getOrDefault(Term.LEVEL, 0.0));
  }

  public double get(Term term) {
    return switch (term) {
      case CRASH -> crash;
      case REFILL -> refill;
      case QUEUE -> queue;
      case SETUP -> setup;
      case LEVEL -> level;
    };
  }

  /** A term's weight once all are scaled to sum to 1. */
  public double share(Term term) {
    return get(term) / (crash + refill + queue + setup + level);
  }
}
