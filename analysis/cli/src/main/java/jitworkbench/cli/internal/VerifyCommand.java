package jitworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Certificate;
import jitworkbench.core.Line;
import jitworkbench.core.Stability;
import jitworkbench.dsl.Reading;
import jitworkbench.report.CertificateFile;
import jitworkbench.report.Page;
import jitworkbench.report.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Checks a saved proof against the line, without searching.")
final class VerifyCommand extends LineCommand {
  @Parameters(
      index = "1",
      paramLabel = "CERTIFICATE",
      description = "A file from 'jit stability --certificate'.")
  private Path saved;

  VerifyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Reading reading, Line line, Budget budget) {
    Certificate certificate;
    try {
      certificate = CertificateFile.read(saved);
    } catch (IOException e) {
      throw new Refusal(saved + ": " + e.getMessage());
    }
    budget.report("Checking the proof");
    Certificate.Check check = Analyses.of(line).verify(certificate, budget);
    boolean decided = check.status() != Certificate.Status.UNDECIDED;
    return print(
        page(check, certificate.start() == Stability.Start.SAFE),
        out ->
            out.field("holds", decided ? check.status() == Certificate.Status.HOLDS : null)
                .field("start", certificate.start().keyword())
                .field("fault", check.fault().isEmpty() ? null : check.fault()));
  }

  private static Page page(Certificate.Check check, boolean safe) {
    return switch (check.status()) {
      case HOLDS ->
          safe
              ? new Page(
                  Status.GOOD,
                  "The proof holds: this line can run for ever from today's stock.",
                  List.of())
              : new Page(
                  Status.FINDING,
                  "The proof holds: from today's stock, this line is doomed.",
                  List.of());
      case FAILS ->
          new Page(
              Status.FINDING,
              "The proof does not hold for this line: " + check.fault() + ".",
              List.of());
      case UNDECIDED ->
          new Page(Status.UNDECIDED, "The time limit came before the check had ended.", List.of());
    };
  }
}
