package jitworkbench.cli.internal;

import java.util.Map;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Decision;
import jitworkbench.core.Dispatcher;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.DecisionPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Says what to make next from the measured stock, and why.")
final class NextCommand extends LineCommand {
  @Option(
      names = "--watch",
      order = 1,
      description =
          "Answer each line of standard input with a line of JSON. The time limit holds for each. A line is like:%n{\"stock\":{\"A\":40},\"last\":\"B\"}")
  private boolean watch;

  @Mixin private RuleOptions options;

  NextCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Reading reading, Line line, Budget budget) {
    Rule rule = options.applyTo(Analysis.ruleOr(reading.rule()), reading);
    Dispatcher dispatcher = Analyses.of(line).dispatcher(rule);
    if (watch) {
      new Watch(
              terminal, line, assumed(reading), dispatcher, () -> budget().reportingTo(step -> {}))
          .run();
      return Exit.GOOD;
    }
    Decision decision = dispatcher.next(Map.of(), null, budget);
    DecisionPage answer = DecisionPage.of(line, assumed(reading), rule, decision, budget);
    return print(answer.page(), answer::json);
  }
}
