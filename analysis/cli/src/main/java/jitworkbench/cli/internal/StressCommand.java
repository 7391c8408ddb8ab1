package jitworkbench.cli.internal;

import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Stress;
import jitworkbench.core.Variation;
import jitworkbench.dsl.Reading;
import jitworkbench.report.StressPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Measures the risk of a stock-out under the file's variation.")
final class StressCommand extends LineCommand {
  @Option(
      names = "--runs",
      paramLabel = "N",
      order = 1,
      description = "How often the line is simulated (default: 1000).")
  private @Nullable String runs;

  @Mixin private SimulationOptions simulation;
  @Mixin private RuleOptions options;

  StressCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Reading reading, Line line, Budget budget) {
    Rule rule = options.applyTo(reading.rule().orElse(Rule.DEFAULT), reading);
    Stress.Settings settings =
        new Stress.Settings(
            runs == null
                ? Stress.Settings.DEFAULT.runs()
                : Flags.whole("--runs", runs, 1, Stress.Settings.MAX_RUNS),
            simulation.horizon(reading),
            simulation.seed());
    Stress stress =
        Analyses.of(line)
            .stress(rule, reading.variation().orElse(Variation.NONE), settings, budget);
    return printSimulated(
        reading, StressPage.of(line, rule, stress), out -> StressPage.json(out, stress));
  }
}
