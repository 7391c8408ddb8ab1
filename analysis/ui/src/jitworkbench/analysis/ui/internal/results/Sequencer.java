package jitworkbench.analysis.ui.internal.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Plan;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.Assumed;
import jitworkbench.report.FirstRuns;
import jitworkbench.report.PlanPage;
import org.jspecify.annotations.Nullable;

/**
 * Makes sequences, for one job at a time. It keeps what does not depend on the weights, the proof
 * of the start and the plan, so that a slider redraws at once.
 */
final class Sequencer {
  private record Aim(Plan.Goal goal, int steps) {}

  private final Map<Aim, Sequences.Track> plans = new HashMap<>();
  private String text = "";
  private @Nullable Analyses analyses;

  /** Each way has the whole time of the budget. */
  synchronized Sequences run(
      Reading reading,
      Rule rule,
      Set<Way> ways,
      Plan.Goal goal,
      Budget budget,
      Consumer<Sequences> interim) {
    Line line = reading.line().orElseThrow();
    if (analyses == null || !text.equals(reading.text())) {
      text = reading.text();
      analyses = Analyses.of(line);
      plans.clear();
    }
    Duration limit = budget.remaining();
    List<Sequences.Track> tracks = new ArrayList<>();
    for (Way way : List.of(Way.RULE, Way.GUARDED)) {
      if (ways.contains(way)) {
        tracks.add(
            byRule(
                analyses,
                line,
                Assumed.of(reading),
                rule.withGuard(way == Way.GUARDED),
                budget.atLeast(limit)));
      }
    }
    if (ways.contains(Way.PLAN)) {
      Aim aim = new Aim(goal, rule.steps());
      Sequences.Track plan = plans.get(aim);
      if (plan == null) {
        if (!tracks.isEmpty()) {
          interim.accept(new Sequences(line, rule, List.copyOf(tracks)));
        }
        plan = plan(line, Assumed.of(reading), aim, budget.atLeast(limit));
        // Given more time, a budget stays spent only if its job was cancelled.
        if (!budget.atLeast(limit).isSpent()) {
          plans.put(aim, plan);
        }
      }
      tracks.add(plan);
    }
    return new Sequences(line, rule, List.copyOf(tracks));
  }

  private static Sequences.Track byRule(
      Analyses analyses, Line line, Assumed assumed, Rule rule, Budget budget) {
    if (rule.guarded()) {
      analyses.start(budget.share(0.7));
    }
    FirstRuns first = new FirstRuns(Analysis.MOST_RUNS);
    Schedule schedule = analyses.sequence(rule, budget, first);
    return Sequences.Track.of(line, assumed, rule, schedule.withRuns(first.runs()));
  }

  private static Sequences.Track plan(Line line, Assumed assumed, Aim aim, Budget budget) {
    FirstRuns first = new FirstRuns(Analysis.MOST_RUNS);
    Plan plan = Analyses.of(line).plan(aim.goal, aim.steps, budget, first).withRuns(first.runs());
    return Sequences.Track.of(
        Way.PLAN, line, plan.schedule(), PlanPage.of(line, assumed, aim.goal, plan));
  }
}
