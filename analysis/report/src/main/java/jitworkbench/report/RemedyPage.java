package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Remedy;
import jitworkbench.core.Stability;
import jitworkbench.report.Page.Section;

/** Remedies in words. */
public final class RemedyPage {
  private RemedyPage() {}

  /** Empty if there is nothing to mend. */
  public static Optional<Section> section(Stability stability, Remedy.Offer offer) {
    boolean safe = stability.start() == Stability.Start.SAFE;
    List<String> lines = new ArrayList<>();
    offer.remedies().forEach(remedy -> lines.add("- " + remedy.description()));
    if (lines.isEmpty() && safe && !offer.cutShort()) {
      return Optional.empty();
    } else if (offer.cutShort()) {
      lines.add(
          (lines.isEmpty() ? "Remedies were" : "Other or smaller remedies were")
              + " not worked out in the time given.");
    } else if (lines.isEmpty()) {
      lines.add("No change of a single kind was found that could be proved to work.");
    }
    String title =
        safe
            ? "What to change in the rule"
            : "What to change (any one of these is proved to make it safe)";
    return Optional.of(
        Section.of(offer.remedies().isEmpty() ? "What to change" : title, lines)
            .about(Page.Topic.REMEDIES));
  }
}
