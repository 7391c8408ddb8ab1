package jitworkbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.dsl.Reading;
import jitworkbench.report.SchedulePage;
import jitworkbench.report.SequenceMargin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Runs the goodness rule, and lists its runs and figures.")
final class SequenceCommand extends LineCommand {
  @Mixin private StepsOption steps;
  @Mixin private RuleOptions options;
  @Mixin private RunListing listing;

  SequenceCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Reading reading, Line line, Budget budget) {
    Rule rule = steps.applyTo(options.applyTo(reading.rule().orElse(Rule.DEFAULT), reading));
    List<Schedule> made = new ArrayList<>();
    return listing.print(
        this,
        line,
        each -> {
          made.add(Analyses.of(line).sequence(rule, budget, each));
          return made.get(0);
        },
        schedule -> assumed(reading).onto(SchedulePage.of(line, rule, schedule)),
        out -> {
          SequenceMargin.json(out, SchedulePage.margin(made.get(0)));
          assumed(reading).json(out);
        });
  }
}
