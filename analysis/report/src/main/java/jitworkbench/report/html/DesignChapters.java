package jitworkbench.report.html;

import java.util.Optional;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Sizing;
import jitworkbench.core.Stress;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.HeadroomPage;
import jitworkbench.report.Page;
import jitworkbench.report.SizingPage;
import jitworkbench.report.StressPage;
import jitworkbench.report.chart.BandChart;

/** The chapters on what could be: more demand, variation, and other buffers. */
final class DesignChapters {
  private DesignChapters() {}

  /** Empty unless the start is safe. */
  static Optional<Chapter> headroom(Analysis analysis) {
    return analysis
        .headroom()
        .map(HeadroomPage::section)
        .map(section -> new Chapter(section.title()).section(section));
  }

  /** The stress test, if the file says what varies. */
  static Optional<Stress> test(Reading reading, Line line, Rule rule, Budget budget) {
    return reading
        .variation()
        .map(
            variation ->
                Analyses.of(line).stress(rule, variation, Stress.Settings.DEFAULT, budget));
  }

  static Chapter stress(Line line, Rule rule, Optional<Stress> test) {
    Chapter chapter = new Chapter("Risk under variation");
    if (test.isEmpty()) {
      return chapter.text(
          "Not tested: the model does not say how usage varies, how setups overrun or how often the line breaks down."
              + " A 'variation' block in its file adds that.");
    }
    Page page = StressPage.of(line, rule, test.get());
    chapter.lead(page.headline());
    chapter.text(String.join(" ", page.sections().get(0).paragraphs()));
    if (test.get().runs() > 0) {
      chapter.chart(
          BandChart.of(line, test.get()),
          "The share of simulated runs that have had a stock-out, above the stock in each buffer. These are estimates, not proofs.");
    }
    page.sections().stream().skip(1).forEach(chapter::section);
    return chapter;
  }

  static Chapter sizing(Line line, Rule rule, Budget budget) {
    Chapter chapter = new Chapter("Sizing");
    chapter.text(
        "How little stock the line needs if all rates stay steady. These figures leave no room for variation;"
            + " 'jit size' adds a safety cover, or sizes for a service level.");
    size(
        chapter.heading("In today's buffers"),
        line,
        rule,
        Sizing.Goal.THRESHOLDS,
        budget.share(0.5));
    size(chapter.heading("With new buffers"), line, rule, Sizing.Goal.CAPACITIES, budget);
    return chapter;
  }

  private static void size(Chapter chapter, Line line, Rule rule, Sizing.Goal goal, Budget budget) {
    if (budget.isSpent()) {
      chapter.text("The time limit left no time for this.");
      return;
    }
    Page page = SizingPage.of(line, Analyses.of(line).size(goal, rule, budget));
    chapter.lead(page.headline());
    for (Page.Section section : page.sections()) {
      if (section.title().isEmpty() || section.table().isPresent()) {
        section.table().ifPresent(table -> chapter.table("", table));
        chapter.text(String.join(" ", section.paragraphs()));
      } else {
        chapter.text(section.title() + ": " + String.join(". ", section.paragraphs()));
      }
    }
  }
}
