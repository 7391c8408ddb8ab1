package jitworkbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Plan;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.dsl.Reading;
import jitworkbench.report.PlanPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Finds the endless sequence that keeps the lowest buffer highest.")
final class PlanCommand extends LineCommand {
  @Option(
      names = "--least-setup",
      order = 1,
      description = "Find the least share of setup time instead.")
  private boolean leastSetup;

  @Option(
      names = "--floor",
      paramLabel = "20%",
      order = 2,
      description = "With --least-setup, the fill that every buffer must keep (default: 0).")
  private @Nullable String floor;

  @Mixin private StepsOption steps;
  @Mixin private RunListing listing;

  PlanCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Reading reading, Line line, Budget budget) {
    Plan.Goal goal = goal();
    int runs = steps.applyTo(reading.rule().orElse(Rule.DEFAULT)).steps();
    List<Plan> found = new ArrayList<>();
    return listing.print(
        this,
        line,
        each -> {
          found.add(Analyses.of(line).plan(goal, runs, budget, each));
          return found.get(0).schedule();
        },
        schedule ->
            PlanPage.of(line, assumed(reading), goal, found.get(0).withRuns(schedule.runs())),
        out -> PlanPage.json(out, assumed(reading), found.get(0)));
  }

  private Plan.Goal goal() {
    if (floor == null) {
      return leastSetup ? new Plan.LeastSetup(Rational.ZERO) : new Plan.HighestFloor();
    } else if (!leastSetup) {
      throw new Refusal(
          "--floor goes with --least-setup. Without both, the plan finds the highest floor.");
    }
    Rational level = Flags.amount("--floor", floor, Rational.ONE);
    if (!level.isLessThan(Rational.ONE)) {
      throw new Refusal("--floor is " + floor + ". Use a fill below 100%, such as 20% or 0.2.");
    }
    return new Plan.LeastSetup(level);
  }
}
