package jitworkbench.core.internal.stability;

import java.util.List;
import java.util.Optional;
import jitworkbench.core.Budget;
import jitworkbench.core.Schedule;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.regions.Faces;
import jitworkbench.core.internal.regions.FixedPoint;
import jitworkbench.core.internal.regions.RegionProofs;
import jitworkbench.core.internal.search.SafetyGuard;
import jitworkbench.core.internal.sequence.Guard;

/** Makes the guard of a line from the proof of its start. */
public final class Guards {
  private static final int MOST_PRODUCTS_FOR_SETS = 4;
  private static final long WORK_FOR_SETS = 60_000_000;

  private Guards() {}

  /** Empty unless the proof is of a safe start. */
  public static Optional<Guard> of(FastLine line, Optional<Proof> proof, Budget budget) {
    return proof
        .filter(Proof.Safe.class::isInstance)
        .map(
            safe ->
                new SafetyGuard(
                    line, (Proof.Safe) safe, () -> wholeSafeSets(line, budget), budget));
  }

  /** Whether a guard may get the whole safe sets, and so overrule only what is unsafe. */
  public static boolean mayBeExact(FastLine line) {
    return line.size <= MOST_PRODUCTS_FOR_SETS;
  }

  public static Schedule.Guard status(Optional<Proof> proof) {
    return proof
        .map(found -> found instanceof Proof.Safe ? Schedule.Guard.ON : Schedule.Guard.DOOMED)
        .orElse(Schedule.Guard.UNDECIDED);
  }

  private static Optional<List<Proof.Region>> wholeSafeSets(FastLine line, Budget budget) {
    if (!mayBeExact(line)) {
      return Optional.empty();
    }
    try {
      FixedPoint iteration =
          new FixedPoint(new Faces(line.moves), Meter.upTo(WORK_FOR_SETS, budget));
      boolean settled = false;
      while (!settled) {
        settled = iteration.round();
      }
      return Optional.of(RegionProofs.regions(iteration.sets()));
    } catch (Meter.Stop tooLarge) {
      return Optional.empty();
    }
  }
}
