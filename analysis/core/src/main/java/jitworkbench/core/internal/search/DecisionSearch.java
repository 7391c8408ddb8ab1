package jitworkbench.core.internal.search;

import java.util.Optional;
import jitworkbench.core.Budget;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.proof.Proof;

/**
 * The fixed amount of search for new cycles that a guard spends on the candidates of a decision.
 */
final class DecisionSearch {
  private static final long WORK_OF_A_DECISION = 3_000_000;
  private static final long WORK_OF_A_CANDIDATE = 1_000_000;

  private final Budget budget;
  private long workLeft = WORK_OF_A_DECISION;

  DecisionSearch(Budget budget) {
    this.budget = budget;
  }

  /** A cycle whose box the checker has accepted. Its lead-in begins with the moves of the walk. */
  Optional<Proof.Cycle> cycleFrom(Walk after) {
    if (workLeft <= 0) {
      return Optional.empty();
    }
    Meter meter = Meter.upTo(Math.min(workLeft, WORK_OF_A_CANDIDATE), budget);
    Dives dives = new Dives(after.line, meter, CycleProver.ofSet(after.line, meter), 1);
    try {
      Optional<Proof.Cycle> cycle = Optional.empty();
      while (cycle.isEmpty() && !dives.exhausted) {
        cycle = dives.dive(after);
      }
      return cycle;
    } catch (Meter.Stop spent) {
      return Optional.empty();
    } finally {
      workLeft -= meter.work();
    }
  }
}
