package jitworkbench.analysis.ui.internal.sequence;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import jitworkbench.core.Decision;

/** A view has room for only a few candidates, so it lists the best first. */
final class Candidates {
  private Candidates() {}

  static Decision bestFirst(Decision decision) {
    boolean looksAhead =
        decision.candidates().stream().anyMatch(each -> each.pathValue().isPresent());
    ToDoubleFunction<Decision.Candidate> value =
        each -> looksAhead ? each.pathValue().orElse(Double.NEGATIVE_INFINITY) : each.goodness();
    // As in the rule, values within 1e-9 tie, and the product declared first wins.
    Comparator<Decision.Candidate> order =
        Comparator.comparingDouble(each -> Math.rint(1e9 * value.applyAsDouble(each)) + 0.0);
    return new Decision(
        decision.choice(),
        decision.candidates().stream().sorted(order.reversed()).toList(),
        decision.guard(),
        decision.overruled(),
        decision.runsOut(),
        decision.narrowed(),
        decision.margin());
  }
}
