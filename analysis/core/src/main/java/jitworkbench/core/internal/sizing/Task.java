package jitworkbench.core.internal.sizing;

import java.util.Arrays;
import java.util.stream.IntStream;
import jitworkbench.core.Product;
import jitworkbench.core.Sizing;

/** A goal on a circuit, and what a wheel costs by it. The arrays are read-only. */
final class Task {
  /** The searches leave this share of each buffer free, for rounding and for the proof's box. */
  static final double SPARE = 1e-3;

  final Circuit circuit;
  final Sizing.Goal goal;
  final double safety;

  /** The highest age that a given buffer allows above its safety cover. */
  final double[] room;

  private final double allCapacity;
  private final double allSafety;

  Task(Circuit circuit, Sizing.Goal goal) {
    this.circuit = circuit;
    this.goal = goal;
    safety = goal.safety().doubleValue();
    room = new double[circuit.size];
    Arrays.setAll(room, i -> circuit.moves.cover(i).full().minus(goal.safety()).doubleValue());
    allCapacity =
        circuit.moves.products().stream()
            .map(Product::capacity)
            .mapToDouble(capacity -> capacity.doubleValue())
            .sum();
    allSafety = safety * Arrays.stream(circuit.usage).sum();
  }

  /** The longest time from one run of a product to the next, in its given buffer. */
  double period(int product) {
    return room[product] * (1 + circuit.refillRate[product]);
  }

  /** The longest turn of a wheel with so many runs of each product, less what is left free. */
  double longestTurn(int[] counts) {
    return (1 - 2 * SPARE)
        * IntStream.range(0, counts.length).mapToDouble(i -> counts[i] * period(i)).min().orElse(0);
  }

  /** The total capacity, or the mean stock, of the turn last timed. */
  double cost(Timing turn) {
    if (!goal.capacities()) {
      return meanStock(turn.missing / turn.time);
    }
    double total = allSafety;
    for (int i = 0; i < circuit.size; i++) {
      total += circuit.usage[i] * turn.oldest[i];
    }
    return total;
  }

  /** The mean stock in the given buffers, if so much is missing from them on average. */
  double meanStock(double missing) {
    return allCapacity - missing;
  }

  /** The share by which an age is too high for a given buffer; negative if there is room left. */
  double excess(int product, double age) {
    return age / room[product] - 1 + SPARE;
  }

  /**
   * How far the turn last timed is from possible, in shares of buffers; 0 if it is. It must fit the
   * buffers, and no product may be called while the line idles for another.
   */
  double violation(Timing turn, double[] call) {
    double sum = 0;
    for (int i = 0; i < circuit.size; i++) {
      double called = call[i] > 0 ? call[i] : turn.youngest[i];
      sum += goal.capacities() ? 0 : Math.max(0, excess(i, turn.oldest[i]));
      sum += turn.idled[i] > 0 ? Math.max(0, (turn.idled[i] - called) / turn.oldest[i] + 1e-4) : 0;
    }
    return sum;
  }
}
