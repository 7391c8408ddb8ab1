package jitworkbench.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.core.Sizing;
import jitworkbench.core.Stress;
import jitworkbench.core.Variation;
import jitworkbench.dsl.Assumption;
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
  /** The least time for the stress test. */
  private static final Duration MOMENT = Duration.ofMillis(200);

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

  /** The stock of a line that is not assumed and, for a proposed one, what its mark keeps. */
  public static Map<String, Rational> measured(Line line, Assumed assumed) {
    Map<String, Rational> measured = new HashMap<>();
    line.productsInUse().forEach(product -> measured.put(product.name(), product.initial()));
    for (Assumption number : assumed.numbers()) {
      if (number.property() == Product.Property.INITIAL) {
        measured.compute(number.product(), (name, written) -> number.measured().orElse(null));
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
                                .stress(
                                    request.rule,
                                    varies,
                                    Stress.Settings.DEFAULT,
                                    budget.atLeast(MOMENT))))
            .filter(Stress::varied);
    return new SizingStudy(request, sizing, risk);
  }

  /** The products of the sized line that need another stock than the measured one. */
  public List<Product> replaced() {
    return sizing.proposal().map(sized -> request.stock.replacedIn(sized.line())).orElse(List.of());
  }

  /** What applies the sizing to the text that was read; none without a sizing. */
  public List<TextEdit> edits() {
    if (sizing.proposal().isEmpty()) {
      return List.of();
    }
    Line sized = sizing.proposal().get().line();
    Edits edits = Edits.of(request.reading);
    List<TextEdit> all =
        new ArrayList<>(edits.proposeProducts(sized.productsInUse(), request.stock.measured()));
    all.addAll(edits.setProducts(sized.products().stream().filter(p -> !p.isInUse()).toList()));
    return TextEdit.sorted(all);
  }
}
