package jitworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Stability;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.CertificateFile;
import jitworkbench.report.Regions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Proves whether the line can run for ever, and gives its safe regions.")
final class StabilityCommand extends LineCommand {
  @Option(
      names = "--steady",
      order = 1,
      description = "Also give the regions that the line ends up in, and its shortest cycles.")
  private boolean steady;

  @Option(names = "--remedies", order = 2, description = "Also say what to change.")
  private boolean remedies;

  @Option(
      names = "--certificate",
      paramLabel = "OUT",
      order = 3,
      description = "Save the proof of a safe or doomed start, for 'jit verify'.")
  private @Nullable Path certificate;

  StabilityCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Reading reading, Line line, Budget budget) {
    OutputFiles.requireFitForResult(certificate, file);
    Rule rule = Analysis.ruleOr(reading.rule());
    Regions regions = Regions.run(line, assumed(reading), rule, steady, remedies, budget);
    if (certificate != null) {
      save(regions.stability(), certificate);
    }
    return print(regions.page(), regions::json);
  }

  private void save(Stability stability, Path target) {
    terminal.endProgress();
    if (stability.certificate().isEmpty()) {
      terminal.err.println(
          "jit: The start is undecided, so there is no proof to save in " + target + ".");
      return;
    }
    try {
      CertificateFile.write(stability.certificate().get(), target);
    } catch (IOException e) {
      throw Refusal.toWrite(target, e);
    }
  }
}
