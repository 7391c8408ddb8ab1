package jitworkbench.core.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.proof.Checker;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.proof.WaitingCheck;

/** The rule "first called, first served", with bounds on how long a product waits under it. */
public final class Queue {
  private final FastLine line;
  private final double[] setups;
  private final double[] waits;

  Queue(FastLine line, List<Rational> waits) {
    this.line = line;
    this.setups = doubles(WaitingCheck.longestSetups(line.moves));
    this.waits = doubles(waits);
  }

  private static double[] doubles(List<Rational> values) {
    return values.stream().mapToDouble(Rational::doubleValue).toArray();
  }

  /** The widest bounds that the thresholds cover, once checked; the proof has no lead-in yet. */
  public static Optional<Proof.Waiting> bounds(FastLine line, Meter meter) {
    if (!WaitingCheck.applies(line.moves)) {
      return Optional.empty();
    }
    double[] setups = doubles(WaitingCheck.longestSetups(line.moves));
    double[] own = doubles(WaitingCheck.overslept(line.moves));
    Arrays.setAll(own, q -> own[q] + setups[q]);
    double low = 0;
    double high = Arrays.stream(line.dry).max().orElse(0);
    for (int halving = 0; halving < 30; halving++) {
      double slack = (low + high) / 2;
      if (solve(line, setups, own, slack).isPresent()) {
        low = slack;
      } else {
        high = slack;
      }
    }
    double slack = 0.999 * low;
    return solve(line, setups, own, slack)
        .filter(waits -> slack > 0)
        .map(
            waits ->
                Arrays.stream(waits)
                    .mapToObj(w -> Rounding.near(w, slack * 1e-4 / line.size))
                    .toList())
        .map(waits -> new Proof.Waiting(List.of(), waits))
        .filter(proof -> Checker.isClosed(line.moves, proof, meter));
  }

  /**
   * Solves W_q = own_q + slack + T - run_q, where T sums the runs; empty if a wait is not covered.
   */
  private static Optional<double[]> solve(
      FastLine line, double[] setups, double[] own, double slack) {
    double load = 0;
    double fixed = 0;
    for (int q = 0; q < line.size; q++) {
      double rate = line.refillRate[q];
      load += rate / (1 + rate);
      fixed += (setups[q] + rate * (line.call[q] + own[q] + slack)) / (1 + rate);
    }
    double total = fixed / (1 - load);
    double[] waits = new double[line.size];
    for (int q = 0; q < line.size; q++) {
      double rate = line.refillRate[q];
      waits[q] = (own[q] + slack + total - setups[q] - rate * line.call[q]) / (1 + rate);
      if (load >= 1 || waits[q] > line.dry[q] - line.call[q]) {
        return Optional.empty();
      }
    }
    return Optional.of(waits);
  }

  /** Serves the line from its start until the bounds hold, and has that checked. */
  public static Optional<Proof.Waiting> fromStart(
      FastLine line, Proof.Waiting bounds, Meter meter) {
    Queue queue = new Queue(line, bounds.waits());
    Walk walk = Walk.start(line);
    for (int run = 0; run < 10 * line.size && walk.take(queue.next(walk.place, walk.ages)); run++) {
      meter.spend(10L * line.size);
      if (queue.holds(walk.place, walk.ages)) {
        Proof.Waiting proof = new Proof.Waiting(List.copyOf(walk.moves), bounds.waits());
        if (Checker.holds(line.moves, proof, meter)) {
          return Optional.of(proof);
        }
      }
    }
    return Optional.empty();
  }

  /** The move to the product that was called first, or -1 if the line is blocked. */
  int next(int place, double[] ages) {
    int[] allowed = new int[line.exits[place].product.length];
    int count = line.allowed(place, ages, allowed);
    int first = -1;
    double longest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      int q = line.exits[place].product[allowed[k]];
      double waited =
          ages[q] - line.call[q] - (q == line.moves.place(place).product() ? line.tolerance : 0);
      if (waited > longest) {
        longest = waited;
        first = allowed[k];
      }
    }
    return first;
  }

  /** Whether each product that is waiting can still wait for those called before it. */
  boolean holds(int place, double[] ages) {
    int made = line.moves.place(place).product();
    for (int q = 0; q < line.size; q++) {
      double waited = ages[q] - line.call[q];
      double total = waited + setups[q];
      for (int j = 0; j < line.size && waited > 0; j++) {
        if (j != q && j != made && ages[j] - line.call[j] >= waited - line.tolerance) {
          total += setups[j] + line.refillRate[j] * (line.call[j] + waits[j]);
        }
      }
      if (total > waits[q]) {
        return false;
      }
    }
    return true;
  }
}
