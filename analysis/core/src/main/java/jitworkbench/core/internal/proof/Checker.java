package jitworkbench.core.internal.proof;

import java.util.List;
import java.util.Optional;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.line.Moves;

/**
 * Checks a proof against a line in exact arithmetic, without searching. This package shares nothing
 * with the searches but the definition of a move, and trusts nothing in a proof.
 */
public final class Checker {
  private static final int RUNS_AT_A_TIME = 20;

  private Checker() {}

  /** Why the proof does not hold for this line; empty if it does. */
  public static Optional<String> fault(Moves moves, Proof proof, Meter meter) {
    return faultOf(
        () -> {
          if (proof instanceof Proof.Safe safe) {
            checkReached(State.start(moves).afterAll(safe.leadIn(), meter), safe);
            checkClosed(moves, safe, meter);
          } else if (proof instanceof Proof.Shortfall shortfall) {
            Rejection.unless(new Shortfalls(moves).gap(shortfall).isPresent(), "the time suffices");
          } else if (proof instanceof Proof.Exhaustion search) {
            TreeCheck.check(moves, search, meter);
          } else if (proof instanceof Proof.Dominance table) {
            DominanceCheck.check(moves, table, meter);
          } else {
            new RegionCheck(moves, meter).shrinks((Proof.Shrinking) proof);
          }
        });
  }

  public static boolean holds(Moves moves, Proof proof, Meter meter) {
    return fault(moves, proof, meter).isEmpty();
  }

  /** Whether the line never has to leave the proof's set, whether or not the start leads there. */
  public static boolean isClosed(Moves moves, Proof.Safe proof, Meter meter) {
    return faultOf(() -> checkClosed(moves, proof, meter)).isEmpty();
  }

  /** How long the line survives some moves from the start, as far as the meter lets it check. */
  public static Rational lasts(Moves moves, List<Integer> path, Meter meter) {
    State state = State.start(moves);
    try {
      for (int from = 0; from < path.size(); from += RUNS_AT_A_TIME) {
        state =
            state.afterAll(path.subList(from, Math.min(path.size(), from + RUNS_AT_A_TIME)), meter);
      }
      return state.stock().now().constant();
    } catch (Rejection | Meter.Stop end) {
      return state.stock().now().constant();
    }
  }

  private static void checkReached(State state, Proof.Safe proof) {
    boolean inside;
    if (state.place() == state.moves().start()) {
      inside = false;
    } else if (proof instanceof Proof.Cycle cycle) {
      inside = CycleCheck.contains(cycle.box(), state);
    } else if (proof instanceof Proof.Waiting waiting) {
      inside = new WaitingCheck(state.moves(), waiting.waits()).contains(state);
    } else {
      inside = RegionCheck.contains(((Proof.Regions) proof).regions(), state);
    }
    Rejection.unless(inside, "its first moves do not lead into its safe set");
  }

  private static void checkClosed(Moves moves, Proof.Safe proof, Meter meter) {
    if (proof instanceof Proof.Cycle cycle) {
      CycleCheck.check(moves, cycle, meter);
    } else if (proof instanceof Proof.Waiting waiting) {
      new WaitingCheck(moves, waiting.waits()).check();
    } else {
      new RegionCheck(moves, meter).isClosed(((Proof.Regions) proof).regions());
    }
  }

  private static Optional<String> faultOf(Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (Rejection rejection) {
      return Optional.ofNullable(rejection.getMessage());
    }
  }
}
