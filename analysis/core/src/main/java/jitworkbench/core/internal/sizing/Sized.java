package jitworkbench.core.internal.sizing;

import jitworkbench.core.Line;
import jitworkbench.core.internal.line.Moves;

/** A fit, and the moves of the line that has its numbers. */
record Sized(Task task, Fit fit, Moves moves) {
  Line line() {
    return moves.line();
  }

  Moves aboveCover() {
    return moves.aboveCover(task.goal.safety());
  }

  /** Enough runs to see what a rule makes of the line. */
  int runsToWatch() {
    return Math.max(500, 10 * fit.nodes().size());
  }
}
