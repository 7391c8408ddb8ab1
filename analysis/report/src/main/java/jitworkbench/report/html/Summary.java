package jitworkbench.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Line;
import jitworkbench.core.Schedule;
import jitworkbench.core.Stability;
import jitworkbench.core.Stress;
import jitworkbench.core.internal.words.Words;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.Conclusion;
import jitworkbench.report.Status;
import jitworkbench.report.StressPage;
import jitworkbench.report.internal.Phrases;

/**
 * What a reader sees first.
 *
 * @param source the file's name; empty if the title is that
 */
record Summary(
    String title,
    String source,
    Status status,
    String headline,
    List<String> reasons,
    List<Tile> tiles) {

  /** One figure with its name. */
  record Tile(String name, String value) {}

  static Summary of(Reading reading, String fileName, Analysis analysis, Optional<Stress> stress) {
    Line line = analysis.line();
    Stability stability = analysis.stability();
    List<Tile> tiles = new ArrayList<>();
    Conclusion conclusion = analysis.conclusion();
    tiles.add(new Tile(conclusion.startLabel(), conclusion.start()));
    conclusion
        .margin()
        .ifPresent(
            each ->
                tiles.add(
                    new Tile("Lowest cover, of " + each.margin().product(), each.cover(line))));
    tiles.add(new Tile("From the best stock", stability.verdict().keyword()));
    tiles.add(new Tile("Load", Phrases.percent(line.load().doubleValue())));
    Schedule schedule = analysis.schedule();
    if (schedule.outcome().kind() == Schedule.Ending.COMPLETED) {
      if (conclusion.margin().isEmpty()) {
        tiles.add(new Tile("Lowest fill", Phrases.percent(schedule.figures().lowestFill())));
      }
      tiles.add(new Tile("Time in setups", Phrases.percent(schedule.figures().setupShare())));
    } else {
      String name = schedule.outcome().kind() == Schedule.Ending.BLOCKED ? "Blocked" : "Stock-out";
      tiles.add(
          new Tile(
              name + " under the rule after", Words.duration(line, schedule.outcome().time())));
    }
    List<String> reasons = new ArrayList<>(conclusion.reasons());
    // A line that is safe at steady rates may still be at risk, and some readers stop here.
    stress
        .filter(Stress::varied)
        .map(
            test ->
                "That holds at steady rates. The model's variation was simulated too. "
                    + StressPage.of(line, analysis.rule(), test).headline())
        .ifPresent(reasons::add);
    boolean atRisk = stress.filter(test -> test.stockOuts() > 0).isPresent();
    Optional<String> title = reading.title().filter(words -> !words.isBlank());
    return new Summary(
        title.orElse(fileName.isEmpty() ? "Production line" : fileName),
        title.isPresent() ? fileName : "",
        analysis.status().and(atRisk ? Status.CAUTION : Status.GOOD),
        analysis.page().headline(),
        reasons,
        tiles);
  }
}
