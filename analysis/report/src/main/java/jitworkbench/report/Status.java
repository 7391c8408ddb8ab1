package jitworkbench.report;

import jitworkbench.core.Margin;
import jitworkbench.core.Schedule;
import jitworkbench.core.Stability;

/** How good an answer is, from best to worst. */
public enum Status {
  GOOD,
  /** No finding, but no comfort either: a thin margin, or an answer that tests nothing. */
  CAUTION,
  /** The start is undecided in the time given. */
  UNDECIDED,
  /** Unstable, knife-edge, doomed, a stock-out or blocked. */
  FINDING;

  public static Status of(Stability stability) {
    if (stability.start() == Stability.Start.DOOMED
        || stability.verdict() == Stability.Verdict.KNIFE_EDGE) {
      return FINDING;
    }
    return stability.start() == Stability.Start.SAFE ? GOOD : UNDECIDED;
  }

  public static Status of(Schedule schedule) {
    if (schedule.outcome().kind() != Schedule.Ending.COMPLETED) {
      return FINDING;
    }
    return of(schedule.guard())
        .and(schedule.margin().filter(Margin::thin).isPresent() ? CAUTION : GOOD);
  }

  public static Status of(Schedule.Guard guard) {
    return switch (guard) {
      case OFF, ON -> GOOD;
      case DOOMED -> FINDING;
      case UNDECIDED -> UNDECIDED;
    };
  }

  /** The worse of two. */
  public Status and(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
