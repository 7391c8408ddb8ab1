package jitworkbench.core.internal.sizing;

import java.util.List;
import jitworkbench.core.Line;
import jitworkbench.core.Sizing;
import jitworkbench.core.internal.line.Moves;

/** A fit, and the moves of the line that has its numbers. */
record Sized(Task task, Fit fit, Moves moves) {
  Line line() {
    return moves.line();
  }

  /** With the cover set aside that holds from the start on. */
  Moves aboveCover() {
    return moves.aboveCover(fit.cover());
  }

  Sizing.LeadIn leadIn() {
    List<Integer> runs = fit.first().subList(0, fit.first().size() - fit.nodes().size());
    return new Sizing.LeadIn(
        runs.stream().map(node -> moves.product(task.circuit.product[node]).name()).toList(),
        fit.cover());
  }

  /** Enough runs to see what a rule makes of the line. */
  int runsToWatch() {
    return Math.max(500, 10 * fit.nodes().size());
  }
}
