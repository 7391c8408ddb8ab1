package jitworkbench.report.html;

import java.util.Optional;
import java.util.function.Function;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Sizing;
import jitworkbench.core.Stress;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.Assumed;
import jitworkbench.report.HeadroomPage;
import jitworkbench.report.Page;
import jitworkbench.report.SizingPage;
import jitworkbench.report.SizingStudy;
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

  static Chapter sizing(Reading reading, Line line, Assumed assumed, Rule rule, Budget budget) {
    Chapter chapter = new Chapter("Sizing");
    chapter.text(
        "How little stock the line needs if all rates stay steady. These figures leave no room for variation;"
            + " 'jit size' adds a safety cover, or sizes for a service level.");
    Sizing.Stock stock = new Sizing.Stock(SizingStudy.measured(line, assumed), true);
    Function<Sizing.Goal, SizingStudy.Request> request =
        goal -> new SizingStudy.Request(reading, line, rule, stock, goal, Optional.empty());
    size(
        chapter.heading("In today's buffers"),
        request.apply(Sizing.Goal.THRESHOLDS),
        budget.share(0.5));
    size(chapter.heading("With new buffers"), request.apply(Sizing.Goal.CAPACITIES), budget);
    return chapter;
  }

  private static void size(Chapter chapter, SizingStudy.Request request, Budget budget) {
    if (budget.isSpent()) {
      chapter.text("This was not worked out: the time limit left no time for it.");
      return;
    }
    Page page = SizingPage.of(SizingStudy.run(request, budget));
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
