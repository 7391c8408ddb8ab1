package jitworkbench.cli.internal;

import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.ModelJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Says whether the line is safe, what to make next, and what to change.")
final class AnalyzeCommand extends LineCommand {
  @Mixin private StepsOption steps;
  @Mixin private RuleOptions options;

  AnalyzeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Reading reading, Line line, Budget budget) {
    Rule rule = steps.applyTo(options.applyTo(Analysis.ruleOr(reading.rule()), reading));
    Analysis analysis = Analysis.run(line, assumed(reading), rule, budget);
    return print(
        analysis.page(),
        out -> {
          out.objects("problems", reading.problems(), problem -> ModelJson.problem(out, problem));
          analysis.json(out);
        });
  }
}
