package jitworkbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Reading;
import jitworkbench.report.ModelJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the problems in files, and prints nothing if there are none.")
final class CheckCommand implements Callable<Integer> {
  private record Found(Path file, Problem problem) {}

  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The .jit files.")
  private List<Path> files;

  @Option(names = "--json", description = "Print the problems and, for one file, its exact line.")
  private boolean json;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (json && files.size() == 1) {
      Reading reading = JitFiles.read(files.get(0));
      terminal.printJson(out -> ModelJson.check(out, reading));
      return reading.line().isPresent() ? Exit.GOOD : Exit.BAD_INPUT;
    }
    List<Found> all = new ArrayList<>();
    boolean valid = true;
    for (Path file : files) {
      Reading reading = JitFiles.read(file);
      reading.problems().forEach(problem -> all.add(new Found(file, problem)));
      valid &= reading.line().isPresent();
    }
    if (json) {
      terminal.printJson(
          out ->
              out.objects(
                      "problems",
                      all,
                      f -> ModelJson.problem(out.field("file", f.file().toString()), f.problem()))
                  .field("line", null));
    } else {
      all.forEach(found -> terminal.out.println(found.problem().describe(found.file().toString())));
    }
    return valid ? Exit.GOOD : Exit.BAD_INPUT;
  }
}
