package jitworkbench.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jitworkbench.tables.Choices;
import jitworkbench.tables.ChoicesFile;
import jitworkbench.tables.Note;
import jitworkbench.tables.Outcome;
import jitworkbench.tables.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that say what a table does not: one for each {@link Setting}, and a file of them. */
final class TableOptions {
  /** A command that reads tables. Its flags for them are added once it has all its own. */
  interface Host {
    void addTableOptions(CommandSpec command);
  }

  private static final String CHOICES = "--choices";

  private final Map<Setting, OptionSpec> options = new EnumMap<>(Setting.class);
  private @Nullable OptionSpec saved;

  void addAll(CommandSpec command) {
    addFile(command, 10, "Take flags from this file. Those that you type count first.");
    for (Setting setting : Setting.values()) {
      add(command, setting, false);
    }
  }

  /** They stay out of the help, since a table that needs one names it. */
  void addForStock(CommandSpec command, int order) {
    addFile(command, order, "How to read a table for --stock, as saved by jit import.");
    for (Setting setting : Setting.values()) {
      if (setting.isOfStock() && command.findOption(setting.flag()) == null) {
        add(command, setting, true);
      }
    }
  }

  private void addFile(CommandSpec command, int order, String description) {
    saved =
        OptionSpec.builder(CHOICES)
            .type(Path.class)
            .paramLabel("FILE")
            .order(order)
            .description(description)
            .build();
    command.addOption(saved);
  }

  private void add(CommandSpec command, Setting setting, boolean hidden) {
    OptionSpec.Builder option =
        OptionSpec.builder(setting.flag())
            .hidden(hidden)
            .order(20 + options.size())
            .description(setting.help().replace("%", "%%"));
    if (setting.isSwitch()) {
      option.type(Boolean.class).arity("0");
    } else if (setting.isRepeated()) {
      option.paramLabel(setting.placeholder()).type(String[].class).arity("1");
    } else {
      option.paramLabel(setting.placeholder()).type(String.class);
    }
    OptionSpec built = option.build();
    options.put(setting, built);
    command.addOption(built);
  }

  /** The first of these flags that was typed. */
  Optional<String> used() {
    return Stream.concat(Stream.ofNullable(saved), options.values().stream())
        .filter(option -> !option.stringValues().isEmpty())
        .map(OptionSpec::longestName)
        .findFirst();
  }

  Choices choices() {
    try {
      Choices typed = Choices.NONE;
      for (Map.Entry<Setting, OptionSpec> option : options.entrySet()) {
        Setting setting = option.getKey();
        for (String value : option.getValue().stringValues()) {
          typed =
              typed.with(
                  setting,
                  !setting.isSwitch() ? value : value.equalsIgnoreCase("false") ? "no" : "yes");
        }
      }
      Path file = saved == null ? null : saved.getValue();
      return file == null ? typed : typed.over(ChoicesFile.read(file));
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  /** The text that tables came to, or else a refusal that names the flag to add. */
  String textOf(Outcome outcome) {
    Note obstacle = outcome.obstacle().orElse(null);
    if (obstacle == null) {
      return outcome.text().orElseThrow();
    }
    boolean taken = obstacle.setting() != null && !options.containsKey(obstacle.setting());
    throw new Refusal(
        obstacle.withFlags()
            + (taken
                ? " Here that flag must stand in a file, which you name with " + CHOICES + "."
                : ""));
  }

  /** Tells what was read, assumed and left out. */
  static void printNotes(Outcome outcome, PrintWriter err) {
    for (Note.Kind kind : Note.Kind.values()) {
      List<Note> notes = outcome.notes().stream().filter(note -> note.kind() == kind).toList();
      if (!notes.isEmpty()) {
        err.println(kind.label() + ":");
        notes.forEach(note -> err.println("  " + note.withFlags()));
      }
    }
  }
}
