package jitworkbench.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The goodness rule with lookahead by plain enumeration, on the exact {@link Model}. */
record Rules(Model model, Rule rule, double longestSetup) {
  Rules(Model model, Rule rule) {
    this(model, rule, model.longestSetup());
  }

  static Rule random(Random random) {
    Weights weights =
        new Weights(
            random.nextInt(3),
            random.nextInt(3),
            random.nextInt(3),
            random.nextInt(3),
            random.nextInt(3) + 0.25);
    return Rule.DEFAULT.withWeights(weights).withSelect(Rule.Select.values()[random.nextInt(2)]);
  }

  double[] goodness(List<Model.Step> candidates, List<Rational> stock, int[] counts) {
    double[][] terms =
        candidates.stream().map(step -> terms(step, stock, counts)).toArray(double[][]::new);
    double[] scores = new double[terms.length];
    int[] signs = {-1, 1, 1, -1, -1};
    for (int t = 0; t < signs.length; t++) {
      int term = t;
      double divisor =
          Term.values()[t] == Term.SETUP
              ? longestSetup
              : Arrays.stream(terms).mapToDouble(row -> row[term]).max().orElse(0);
      for (int k = 0; k < scores.length && divisor >= 1e-9; k++) {
        scores[k] += signs[t] * rule.weights().share(Term.values()[t]) * terms[k][t] / divisor;
      }
    }
    return scores;
  }

  private double[] terms(Model.Step step, List<Rational> stock, int[] counts) {
    List<Product> products = model.line().products();
    Product made = products.get(step.product());
    double usage = made.usage().doubleValue();
    Rational level = stock.get(step.product()).minus(made.usage().times(step.idle()));
    double total = products.stream().mapToDouble(p -> p.usage().doubleValue()).sum();
    double variation = 0;
    for (int i = 0; i < counts.length; i++) {
      double ideal =
          (Arrays.stream(counts).sum() + 1) * products.get(i).usage().doubleValue() / total;
      variation += Math.pow(counts[i] + (i == step.product() ? 1 : 0) - ideal, 2);
    }
    return new double[] {
      level.doubleValue() / usage,
      made.capacity().minus(level).dividedBy(made.production().minus(made.usage())).doubleValue(),
      made.threshold().minus(level).doubleValue() / usage,
      step.setup().doubleValue(),
      variation
    };
  }

  /** The value of each candidate; minus infinity if all its paths are dropped. */
  double[] values(String node, List<Rational> stock, int[] counts) {
    List<Model.Step> candidates = model.candidates(node, stock);
    double[] scores = goodness(candidates, stock, counts);
    for (int k = 0; k < scores.length && rule.lookahead() > 0; k++) {
      scores[k] =
          best(
              candidates.get(k),
              counts,
              rule.lookahead() + candidates.get(k).idle().doubleValue(),
              List.of(scores[k]));
    }
    return scores;
  }

  private double best(Model.Step step, int[] before, double left, List<Double> path) {
    if (!step.survives()) {
      return Double.NEGATIVE_INFINITY;
    } else if (step.duration() > left + 1e-9) {
      var scores = path.stream().mapToDouble(score -> score).summaryStatistics();
      return rule.select() == Rule.Select.MAXMIN ? scores.getMin() : scores.getAverage();
    }
    int[] counts = before.clone();
    counts[step.product()]++;
    List<Model.Step> candidates = model.candidates(step.node(), step.stock());
    double[] scores = goodness(candidates, step.stock(), counts);
    double best = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < scores.length; k++) {
      List<Double> longer = new ArrayList<>(path);
      longer.add(scores[k]);
      best = Math.max(best, best(candidates.get(k), counts, left - step.duration(), longer));
    }
    return best;
  }
}
