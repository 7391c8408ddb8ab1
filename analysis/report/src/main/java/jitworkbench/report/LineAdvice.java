package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import jitworkbench.core.Budget;
import jitworkbench.core.Remedy;
import jitworkbench.core.Stability;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.Edits;
import jitworkbench.dsl.editor.Advice;
import jitworkbench.dsl.editor.Fix;

/** An analysis as an editor shows it: findings on the words at fault, and remedies as edits. */
public final class LineAdvice {
  private LineAdvice() {}

  /** Analyzes a text within the usual time limit. One with errors gets no advice. */
  public static List<Advice> find(Reading reading, BooleanSupplier cancelled) {
    Budget budget = Budget.of(Analysis.TIME_LIMIT).cancelledWhen(cancelled);
    return reading
        .line()
        .map(
            line ->
                of(
                    reading,
                    Analysis.answer(
                        line, Assumed.of(reading), Analysis.ruleOr(reading.rule()), budget)))
        .orElse(List.of());
  }

  public static List<Advice> of(Reading reading, Analysis analysis) {
    List<Finding> findings = analysis.findings();
    // On a safe line the remedies are for the rule, whose finding comes last.
    int mended = analysis.stability().start() == Stability.Start.SAFE ? findings.size() - 1 : 0;
    List<Advice> advice = new ArrayList<>();
    for (Finding found : findings) {
      Problem problem =
          new Problem(
              found.severity(), found.code(), found.message(), reading.locate(found.subject()));
      List<Fix> fixes =
          advice.size() == mended
              ? analysis.offer().remedies().stream()
                  .flatMap(remedy -> fix(reading, remedy).stream())
                  .toList()
              : List.of();
      advice.add(new Advice(reading.text(), problem, fixes));
    }
    return advice;
  }

  /** Empty if a number cannot be written exactly, since the proof is for that very number. */
  private static Optional<Fix> fix(Reading reading, Remedy remedy) {
    try {
      return Optional.of(new Fix(remedy.description(), Edits.of(reading).apply(remedy)));
    } catch (EditRefusedException inexact) {
      return Optional.empty();
    }
  }
}
