package jitworkbench.report;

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
    Line line, Stability stability, Optional<Steady> steady, Optional<Remedy.Offer> offer) {

  /**
   * Does the work.
   *
   * @param remediesFor the rule to find remedies for if the line is safe; empty if none are wanted
   */
  public static Regions run(Line line, boolean steady, Optional<Rule> remediesFor, Budget budget) {
    Analyses analyses = Analyses.of(line);
    Optional<Remedy.Offer> offer =
        remediesFor.map(rule -> analyses.remedies(rule, budget.share(0.8)));
    Stability stability =
        analyses.stability(Stability.Scope.SAFE_SETS, steady ? budget.share(0.7) : budget);
    return new Regions(
        line, stability, steady ? Optional.of(analyses.steady(budget)) : Optional.empty(), offer);
  }

  public Page page() {
    List<Section> sections = new ArrayList<>(List.of(StabilityPage.lead(line, stability)));
    offer.flatMap(found -> RemedyPage.section(stability, found)).ifPresent(sections::add);
    List<Stability.Cycle> cycles = cycles();
    for (int k = 0; k < cycles.size(); k++) {
      String title = cycles.size() == 1 ? "Cycle" : "Cycle " + (k + 1);
      sections.add(StabilityPage.cycle(title, stability.products(), cycles.get(k)));
    }
    sections.addAll(StabilityPage.regions(stability));
    steady.ifPresent(found -> sections.add(StabilityPage.steady(stability.products(), found)));
    return new Page(Status.of(stability), StabilityPage.headline(stability), sections);
  }

  private List<Stability.Cycle> cycles() {
    return steady.map(Steady::cycles).orElse(stability.cycles());
  }

  public void json(JsonOut out) {
    StabilityJson.fields(out, line, stability, cycles(), offer.orElse(Remedy.Offer.NONE));
    steady.ifPresent(found -> StabilityJson.steady(out, found));
  }
}
