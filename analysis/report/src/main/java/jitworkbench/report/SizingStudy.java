package jitworkbench.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.core.Sizing;
import jitworkbench.core.Stress;
import jitworkbench.core.Variation;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.Edits;
import jitworkbench.dsl.edit.TextEdit;

/**
 * The sizing of a file's line from its measured stock, and the risk of that sizing.
 *
 * @param risk the stress test of the sized line, if the file says what varies and no service level
 *     has been confirmed
 */
public record SizingStudy(Request request, Sizing sizing, Optional<Stress> risk) {
  /**
   * What is to be sized.
   *
   * @param line that of the reading, perhaps with another stock
   */
  public record Request(
      Reading reading,
      Line line,
      Rule rule,
      Sizing.Stock stock,
      Sizing.Goal goal,
      Optional<Sizing.Service> service) {}

  /**
   * The stock that is known: what the file states, and what a line has in place of that.
   *
   * @param given products whose stock was given anew, though it may be what the file assumes
   */
  public static Map<String, Rational> measured(Reading reading, Line line, Set<String> given) {
    Map<String, Rational> measured = new HashMap<>(reading.measuredStock());
    Line written = reading.line().orElseThrow();
    for (int i = 0; i < line.products().size(); i++) {
      Product today = line.products().get(i);
      if (given.contains(today.name()) || !today.equals(written.products().get(i))) {
        measured.put(today.name(), today.initial());
      }
    }
    return measured;
  }

  public static SizingStudy run(Request request, Budget budget) {
    Analyses analyses = Analyses.of(request.line);
    if (request.service.isPresent()) {
      Sizing sizing =
          analyses.size(request.goal, request.rule, request.service.get(), request.stock, budget);
      return new SizingStudy(request, sizing, Optional.empty());
    }
    Optional<Variation> variation = request.reading.variation();
    Budget time = variation.isPresent() ? budget.share(0.9) : budget;
    Sizing sizing = analyses.size(request.goal, request.rule, request.stock, time);
    Optional<Stress> risk =
        sizing
            .proposal()
            .flatMap(
                sized ->
                    variation.map(
                        varies ->
                            Analyses.of(sized.line())
                                .stress(request.rule, varies, Stress.Settings.DEFAULT, budget)))
            .filter(Stress::varied);
    return new SizingStudy(request, sizing, risk);
  }

  /** The products of the sized line that need another stock than the measured one. */
  public List<Product> replaced() {
    return sizing.proposal().map(sized -> request.stock.replacedIn(sized.line())).orElse(List.of());
  }

  /** What applies the sizing to the text that was read; none without a sizing. */
  public List<TextEdit> edits() {
    return sizing
        .proposal()
        .map(
            sized ->
                Edits.of(request.reading)
                    .proposeProducts(sized.line().products(), request.stock.measured()))
        .orElse(List.of());
  }
}
