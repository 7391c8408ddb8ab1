package jitworkbench.core.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Makes wheels in which each product comes about as often as it ideally would, evenly spaced, after
 * Dobson (1987). For least capacity that is in proportion to the root of usage over setup time; in
 * given buffers it is as seldom as they allow.
 */
final class Spacing {
  private record Run(int node, double time) {}

  private final Circuit circuit;
  private final int[] tour;
  private final double[] frequency;

  /** The tour is a closed walk, whose order the wheels keep where they can. */
  Spacing(Task task, int[] tour) {
    circuit = task.circuit;
    int[] counts = circuit.counts(tour);
    double mean = circuit.setups(tour) / tour.length;
    frequency = new double[circuit.size];
    for (int k = 0; k < tour.length; k++) {
      int q = circuit.product[tour[k]];
      double setup = circuit.setup(Circuit.before(tour, k), tour[k]) + 0.1 * mean;
      frequency[q] =
          task.goal.capacities()
              ? Math.sqrt(circuit.usage[q] * (1 - circuit.share[q]) / (mean > 0 ? setup : 1))
              : 1 / task.period(q);
    }
    this.tour = Arrays.stream(tour).filter(node -> --counts[circuit.product[node]] == 0).toArray();
  }

  /** A wheel of about so many runs. It may use links that do not exist. */
  int[] wheel(int length, SplittableRandom random) {
    double scale = length / Arrays.stream(frequency).sum();
    double rounding = random.nextDouble(0.3, 1);
    int[] counts = new int[circuit.size];
    Arrays.setAll(counts, q -> Math.max(1, (int) (scale * frequency[q] + rounding)));
    int laps = Arrays.stream(counts).max().orElse(1);
    boolean inLaps = random.nextBoolean();
    List<Run> runs = new ArrayList<>();
    for (int node : tour) {
      int count = counts[circuit.product[node]];
      double phase = random.nextDouble();
      for (int k = 0; k < count; k++) {
        double time = (k + phase) / count * laps;
        runs.add(new Run(node, inLaps ? Math.floor(time) : time));
      }
    }
    return runs.stream()
        .sorted(Comparator.comparingDouble(Run::time))
        .mapToInt(Run::node)
        .toArray();
  }

  /** The same, less the runs that no direct link leads to. */
  int[] busyWheel(int length, SplittableRandom random) {
    int[] wheel = wheel(length, random);
    int kept = 1;
    for (int k = 1; k < wheel.length; k++) {
      if (circuit.direct[wheel[kept - 1]][wheel[k]] < Circuit.NONE) {
        wheel[kept++] = wheel[k];
      }
    }
    while (kept > 1 && circuit.direct[wheel[kept - 1]][wheel[0]] == Circuit.NONE) {
      kept--;
    }
    return Arrays.copyOf(wheel, kept);
  }
}
