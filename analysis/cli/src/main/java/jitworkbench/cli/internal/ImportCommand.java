package jitworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import jitworkbench.dsl.TextFile;
import jitworkbench.tables.Importer;
import jitworkbench.tables.Note;
import jitworkbench.tables.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Writes a .jit file from CSV, TSV or XLSX tables of products and setups.",
      "What it assumed and left out goes to standard error. Where a table is ambiguous, it stops and names the flag that settles it."
    })
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "TABLE",
      description = "The tables or workbooks, in any order.")
  private List<Path> files;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write this file, not standard output.")
  private @Nullable Path output;

  @Option(
      names = {"-f", "--force"},
      description = "Replace OUT if it exists.")
  private boolean force;

  @Mixin private ImportOptions options;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.progress("Reading the tables");
    Outcome outcome = Importer.run(files, options.choices());
    terminal.endProgress();
    String text =
        outcome.text().orElseThrow(() -> new Refusal(outcome.obstacle().orElseThrow().withFlags()));
    if (output == null) {
      terminal.out.print(text);
      terminal.out.flush();
    } else {
      write(output, text);
    }
    for (Note.Kind kind : Note.Kind.values()) {
      List<Note> notes = outcome.notes().stream().filter(note -> note.kind() == kind).toList();
      if (!notes.isEmpty()) {
        terminal.err.println(kind.label() + ":");
        notes.forEach(note -> terminal.err.println("  " + note.withFlags()));
      }
    }
    if (output != null) {
      terminal.err.println("Wrote " + output + ".");
    }
    return Exit.GOOD;
  }

  private void write(Path file, String text) {
    try {
      if (Files.exists(file)) {
        for (Path table : files) {
          if (Files.isSameFile(file, table)) {
            throw new Refusal(file + " is one of the tables. Write the line to a .jit file.");
          }
        }
      }
      if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file)) {
        throw new Refusal(
            file + " exists already. Choose another name, or replace it with --force.");
      }
      TextFile.of(text).write(file);
    } catch (IOException e) {
      throw Refusal.toWrite(file, e);
    }
  }
}
