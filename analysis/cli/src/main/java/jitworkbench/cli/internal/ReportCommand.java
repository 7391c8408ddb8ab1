package jitworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.TextFile;
import jitworkbench.report.Analysis;
import jitworkbench.report.Conclusion;
import jitworkbench.report.ModelJson;
import jitworkbench.report.Page;
import jitworkbench.report.html.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Writes one self-contained HTML page on the line, for a manager.")
final class ReportCommand extends LineCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.html",
      order = 1,
      description = "The page to write.")
  private @Nullable Path output;

  @Mixin private StepsOption steps;
  @Mixin private RuleOptions options;

  ReportCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Reading reading, Line line, Budget budget) {
    if (output == null) {
      throw new Refusal("The report needs a file to go to. Add -o OUT.html.");
    } else if (output
        .toString()
        .toLowerCase(Locale.ROOT)
        .matches(".*\\.(pdf|docx?|svg|png|jit|layout)")) {
      throw new Refusal(
          "The report is HTML, but "
              + output
              + " is named as something else. End its name in .html; a browser prints it to PDF.");
    }
    OutputFiles.requireFitForResult(output, file);
    Rule rule = steps.applyTo(options.applyTo(Analysis.ruleOr(reading.rule()), reading));
    Report report = Report.run(reading, line, assumed(reading), rule, file, budget);
    try {
      TextFile.of(report.html()).write(output);
    } catch (IOException e) {
      throw Refusal.toWrite(output, e);
    }
    Conclusion conclusion = report.analysis().conclusion();
    List<String> notes =
        new ArrayList<>(conclusion.margin().map(each -> each.notes(line)).orElse(List.of()));
    notes.add("The report is in " + output + ".");
    return print(
        new Page(
            report.status(),
            report.analysis().page().headline(),
            List.of(Page.Section.of("", notes))),
        out -> {
          out.objects("problems", reading.problems(), problem -> ModelJson.problem(out, problem));
          report.analysis().json(out);
        });
  }
}
