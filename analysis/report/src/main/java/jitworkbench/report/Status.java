package jitworkbench.report;

import jitworkbench.core.Schedule;
import jitworkbench.core.Stability;

/** How good an answer is, from best to worst. */
public enum Status {
  GOOD,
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
    return schedule.outcome().kind() == Schedule.Ending.COMPLETED ? of(schedule.guard()) : FINDING;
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
