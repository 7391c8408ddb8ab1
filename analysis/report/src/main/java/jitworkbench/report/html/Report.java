package jitworkbench.report.html;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Stress;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.Assumed;
import jitworkbench.report.Status;
import org.jspecify.annotations.Nullable;

/**
 * One self-contained HTML page on a line, for a reader who does not use the workbench.
 *
 * @param analysis what {@code jit analyze} finds, which the page opens with
 */
public record Report(Analysis analysis, String html) {

  /** Reports on a line under its file's rule. */
  public static Report run(Reading reading, Line line, @Nullable Path file, Budget budget) {
    return run(reading, line, Assumed.of(reading), Analysis.ruleOr(reading.rule()), file, budget);
  }

  /**
   * Does all the work. The verdict has the first claim on the time.
   *
   * @param line the line of the reading, perhaps with another stock
   * @param file where the text came from, for its name and its diagram's layout
   */
  public static Report run(
      Reading reading, Line line, Assumed assumed, Rule rule, @Nullable Path file, Budget budget) {
    budget.report("Laying out the network");
    Chapter network = ModelChapters.network(reading, file);
    Analysis answer = Analysis.answer(line, assumed, rule, budget.share(0.8));
    Optional<Chapter> regions = ResultChapters.regions(answer, budget.share(0.3));
    Optional<Stress> stress = DesignChapters.test(reading, line, rule, budget.share(0.35));
    Analysis analysis = answer.withHeadroom(budget.share(0.35));
    Chapter sizing = DesignChapters.sizing(reading, line, assumed, rule, budget);
    List<Chapter> chapters = new ArrayList<>();
    ResultChapters.remedies(analysis).ifPresent(chapters::add);
    DesignChapters.headroom(analysis).ifPresent(chapters::add);
    chapters.add(ResultChapters.schedule(analysis));
    chapters.add(DesignChapters.stress(line, rule, stress));
    regions.ifPresent(chapters::add);
    chapters.addAll(List.of(sizing, network, ModelChapters.numbers(reading, line)));
    String name = file == null ? "" : String.valueOf(file.getFileName());
    String html = Templates.page(Summary.of(reading, name, analysis, stress), chapters).toString();
    return new Report(analysis, html.replace("\r\n", "\n"));
  }

  public Status status() {
    return analysis.status();
  }
}
