package jitworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.JitText;
import jitworkbench.dsl.Severity;
import jitworkbench.dsl.TextFile;
import jitworkbench.dsl.edit.EditRefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Lays files out tidily, in place. Only white space changes.",
      "Each file keeps its encoding and line ends. If one has a syntax error, none is written."
    })
final class FormatCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The .jit files.")
  private List<Path> files;

  @Option(
      names = "--check",
      description = "Write nothing; list the files to format, and exit 1 if there are any.")
  private boolean check;

  FormatCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Map<Path, TextFile> changed = new LinkedHashMap<>();
    boolean sound = true;
    for (Path file : files) {
      sound &= format(file, changed);
    }
    if (!sound) {
      return Exit.BAD_INPUT;
    }
    if (check) {
      changed.keySet().forEach(file -> terminal.out.println(file + " needs formatting."));
      return changed.isEmpty() ? Exit.GOOD : Exit.FINDING;
    }
    changed.forEach(FormatCommand::requireWritable);
    changed.forEach(this::write);
    return Exit.GOOD;
  }

  /** Notes a file's new text if it differs, or says why it has none and returns false. */
  private boolean format(Path file, Map<Path, TextFile> changed) {
    TextFile old;
    try {
      old = TextFile.read(file);
    } catch (TextFile.UnreadableException unreadable) {
      terminal.err.println(unreadable.problem().describe(file.toString()));
      return false;
    }
    try {
      String text = JitText.format(old.text());
      if (!text.equals(old.text())) {
        changed.put(file, old.withText(text));
      }
      return true;
    } catch (EditRefusedException refusal) {
      JitFiles.parse(old.text()).problems().stream()
          .filter(problem -> problem.severity() == Severity.ERROR)
          .forEach(problem -> terminal.err.println(problem.describe(file.toString())));
      terminal.err.println("jit: " + file + ": " + refusal.getMessage());
      return false;
    }
  }

  private static void requireWritable(Path file, TextFile text) {
    try {
      if (!Files.isRegularFile(file)
          || !Files.isWritable(file)
          || !Files.isWritable(file.toRealPath().getParent())) {
        throw new IOException("it is not a file that you may write");
      } else if (text.encode().length > TextFile.MAX_BYTES) {
        throw new IOException("formatted, it would pass the limit of 20 MB");
      }
    } catch (IOException cause) {
      throw Refusal.toWrite(file, cause);
    }
  }

  private void write(Path file, TextFile text) {
    try {
      text.write(file);
    } catch (IOException cause) {
      throw Refusal.toWrite(file, cause);
    }
    terminal.out.println("Formatted " + file + ".");
  }
}
