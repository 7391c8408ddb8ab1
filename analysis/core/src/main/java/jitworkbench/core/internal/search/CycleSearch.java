package jitworkbench.core.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.proof.Proof;

/**
 * The searches for a cycle. Each goes on until it has one that the checker has accepted, sees that
 * there is none, or is stopped by its meter. Their random numbers are seeded, so they are
 * repeatable.
 */
public final class CycleSearch {
  private static final int DIVES_BEFORE_ANNEALING = 4;

  private CycleSearch() {}

  /**
   * From the start, by depth-first searches. It tells of each path that lasts longer than the last.
   */
  public static Optional<Proof.Cycle> byDives(
      FastLine line, Meter meter, Consumer<List<Integer>> longest) {
    Dives dives = new Dives(line, meter, CycleProver.ofStart(line, meter), 1);
    Optional<Proof.Cycle> proof = Optional.empty();
    while (proof.isEmpty() && !dives.exhausted) {
      try {
        proof = dives.dive(Walk.start(line));
      } finally {
        longest.accept(dives.longest);
      }
    }
    return proof;
  }

  /** From the start, by annealing. */
  public static Optional<Proof.Cycle> byAnnealing(FastLine line, Meter meter) {
    CycleProver prover = CycleProver.ofStart(line, meter);
    Dives dives = new Dives(line, meter, prover, 2);
    Annealer annealer = new Annealer(line, meter, prover, 3, Demands.none(line));
    Walk start = Walk.start(line);
    Optional<Proof.Cycle> proof = Optional.empty();
    while (proof.isEmpty() && !dives.exhausted) {
      proof = dives.dive(start).or(() -> annealer.attempt(start, dives.longest));
    }
    return proof;
  }

  /** From the start, by patterns of several rounds. It never sees that there is none. */
  public static Optional<Proof.Cycle> byWeaving(FastLine line, Meter meter) {
    Annealer annealer =
        new Annealer(line, meter, CycleProver.ofStart(line, meter), 6, Demands.none(line));
    Optional<Proof.Cycle> proof = Optional.empty();
    while (proof.isEmpty()) {
      proof = annealer.attemptWoven(Walk.start(line));
    }
    return proof;
  }

  /** From made-up stocks. The lead-in of the result means nothing. */
  public static Proof.Cycle fromAnywhere(FastLine line, Meter meter) {
    CycleProver prover = CycleProver.ofSet(line, meter);
    Annealer annealer = new Annealer(line, meter, prover, 4, Demands.none(line));
    SplittableRandom random = new SplittableRandom(5);
    Optional<Proof.Cycle> proof = Optional.empty();
    for (int round = 1; proof.isEmpty(); round++) {
      int node = random.nextInt(line.moves.start());
      double reach = random.nextDouble(0.5);
      double[] ages = new double[line.size];
      Arrays.setAll(
          ages, i -> random.nextDouble() * (line.call[i] + reach * (line.dry[i] - line.call[i])));
      ages[line.moves.place(node).product()] = 0;
      Walk from = new Walk(line, node, ages, List.of());
      Dives dives = new Dives(line, meter, prover, round);
      proof = dives.dive(from);
      if (proof.isEmpty() && round % DIVES_BEFORE_ANNEALING == 0) {
        proof = annealer.attempt(from, dives.longest);
      }
    }
    return proof.get();
  }
}
