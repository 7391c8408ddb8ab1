package jitworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Certificate;
import jitworkbench.core.Line;
import jitworkbench.core.Stability;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Assumed;
import jitworkbench.report.CertificateFile;
import jitworkbench.report.Page;
import jitworkbench.report.SequenceMargin;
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
    Analyses analyses = Analyses.of(line);
    Certificate.Check check = analyses.verify(certificate, budget);
    Assumed assumed = assumed(reading);
    Optional<SequenceMargin> margin =
        check.status() == Certificate.Status.HOLDS
            ? analyses
                .margin(certificate)
                .map(each -> SequenceMargin.of(each, SequenceMargin.Source.PROOF))
            : Optional.empty();
    List<String> notes = new ArrayList<>(margin.map(each -> each.notes(line)).orElse(List.of()));
    notes.addAll(assumed.notes());
    boolean decided = check.status() != Certificate.Status.UNDECIDED;
    return print(
        page(check, certificate.start() == Stability.Start.SAFE, assumed.start(), notes),
        out -> {
          out.field("holds", decided ? check.status() == Certificate.Status.HOLDS : null)
              .field("start", certificate.start().keyword())
              .field("fault", check.fault().isEmpty() ? null : check.fault());
          SequenceMargin.json(out, margin);
          assumed.json(out);
        });
  }

  private static Page page(
      Certificate.Check check, boolean safe, String start, List<String> notes) {
    List<Page.Section> basis = List.of(Page.Section.of("", notes));
    return switch (check.status()) {
      case HOLDS ->
          safe
              ? new Page(
                  Status.GOOD,
                  "The proof holds: this line can run for ever from " + start + ".",
                  basis)
              : new Page(
                  Status.FINDING,
                  "The proof holds: from " + start + ", this line is doomed.",
                  basis);
      case FAILS ->
          new Page(
              Status.FINDING,
              "The proof does not hold for this line: " + check.fault() + ".",
              List.of());
      case UNDECIDED ->
          new Page(
              Status.UNDECIDED,
              "Not worked out in the time given: whether the proof holds.",
              List.of());
    };
  }
}
