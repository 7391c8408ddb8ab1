package jitworkbench.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Remedy;
import jitworkbench.core.Rule;
import jitworkbench.core.Stability;
import jitworkbench.core.Steady;
import jitworkbench.report.Page.Section;

/**
 * The stability of a line in full: its safe sets and, on request, its steady regions and remedies.
 */
public record Regions(
    Conclusion conclusion, Optional<Steady> steady, Optional<Remedy.Offer> offer) {
  /** What the margin may take if the safe sets have used all the time. */
  private static final Duration MOMENT = Duration.ofMillis(300);

  /**
   * Does the work.
   *
   * @param rule what the margin and, on a safe line, the remedies are for
   */
  public static Regions run(
      Line line, Assumed assumed, Rule rule, boolean steady, boolean remedies, Budget budget) {
    Analyses analyses = Analyses.of(line);
    Optional<Remedy.Offer> offer =
        remedies ? Optional.of(analyses.remedies(rule, budget.share(0.8))) : Optional.empty();
    Stability stability =
        analyses.stability(Stability.Scope.SAFE_SETS, steady ? budget.share(0.7) : budget);
    Optional<SequenceMargin> margin =
        stability.start() == Stability.Start.SAFE
            ? Optional.of(
                MarginSearch.ofVerdict(
                    line, analyses, rule, Optional.empty(), budget.share(0.5).atLeast(MOMENT)))
            : Optional.empty();
    return new Regions(
        new Conclusion(line, stability, margin, assumed),
        steady ? Optional.of(analyses.steady(budget)) : Optional.empty(),
        offer);
  }

  public Stability stability() {
    return conclusion.stability();
  }

  public Page page() {
    Stability stability = stability();
    List<Section> sections = new ArrayList<>(List.of(StabilityPage.lead(conclusion)));
    offer.flatMap(found -> RemedyPage.section(stability, found)).ifPresent(sections::add);
    List<Stability.Cycle> cycles = cycles();
    for (int k = 0; k < cycles.size(); k++) {
      String title = cycles.size() == 1 ? "Cycle" : "Cycle " + (k + 1);
      sections.add(StabilityPage.cycle(title, stability.products(), cycles.get(k)));
    }
    sections.addAll(StabilityPage.regions(stability));
    steady.ifPresent(found -> sections.add(StabilityPage.steady(stability.products(), found)));
    return new Page(conclusion.status(), conclusion.headline(), sections);
  }

  private List<Stability.Cycle> cycles() {
    return steady.map(Steady::cycles).orElse(stability().cycles());
  }

  public void json(JsonOut out) {
    StabilityJson.fields(out, conclusion, cycles(), offer.orElse(Remedy.Offer.NONE));
    steady.ifPresent(found -> StabilityJson.steady(out, found));
  }
}
