package jitworkbench.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import jitworkbench.core.Line;
import jitworkbench.core.Schedule;
import jitworkbench.dsl.TextFile;
import jitworkbench.report.FirstRuns;
import jitworkbench.report.JsonOut;
import jitworkbench.report.Page;
import jitworkbench.report.ScheduleCsv;
import jitworkbench.report.ScheduleJson;
import jitworkbench.report.SchedulePage;
import jitworkbench.report.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Streams the runs of a sequence to where the flags send them, so that they need not fit in memory.
 */
final class RunListing {
  /** Makes the runs. */
  interface Source {
    Schedule run(Consumer<Schedule.Run> listener);
  }

  private enum Decimal {
    POINT,
    COMMA
  }

  private enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t');

    final char mark;

    Separator(char mark) {
      this.mark = mark;
    }
  }

  @Option(
      names = "--csv",
      paramLabel = "OUT",
      order = 20,
      description = "Also write the runs to a file for a spreadsheet.")
  private @Nullable Path csv;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      order = 21,
      description = "The decimal mark of --csv. With comma, semicolons part the cells.")
  private @Nullable String decimal;

  @Option(
      names = "--separator",
      paramLabel = "comma|semicolon|tab",
      order = 22,
      description = "What parts the cells of --csv.")
  private @Nullable String separator;

  @Option(
      names = "--figures",
      order = 23,
      description = "Print the outcome and the figures only, and no runs.")
  private boolean figuresOnly;

  /** Runs the source and prints its result, with some more fields in JSON; gives the exit code. */
  int print(
      LineCommand command,
      Line line,
      Source source,
      Function<Schedule, Page> page,
      Consumer<JsonOut> more) {
    OutputFiles.requireFitForResult(csv, command.file);
    ScheduleCsv.Marks marks = marks();
    if (command.json) {
      List<Schedule> result = new ArrayList<>();
      command.terminal.printJson(
          out -> {
            result.add(ScheduleJson.stream(out, line, each -> run(line, source, marks, each)));
            more.accept(out);
          });
      return Exit.of(Status.of(result.get(0)));
    }
    FirstRuns first = new FirstRuns(SchedulePage.MOST_RUNS);
    Page result = page.apply(run(line, source, marks, first).withRuns(first.runs()));
    command.terminal.print(result);
    return Exit.of(result.status());
  }

  private ScheduleCsv.Marks marks() {
    if (csv == null && (decimal != null || separator != null)) {
      throw new Refusal("--decimal and --separator go with --csv. Add --csv OUT.csv.");
    }
    boolean commas =
        decimal != null && Flags.choice("--decimal", decimal, Decimal.values()) == Decimal.COMMA;
    Separator between = commas ? Separator.SEMICOLON : Separator.COMMA;
    if (separator != null) {
      String word = Map.of(",", "comma", ";", "semicolon").getOrDefault(separator, separator);
      between = Flags.choice("--separator", word, Separator.values());
    }
    if (commas && between == Separator.COMMA) {
      throw new Refusal(
          "A comma cannot part both the cells and the decimals. Use --separator semicolon.");
    }
    return new ScheduleCsv.Marks(between.mark, commas ? ',' : '.');
  }

  private Schedule run(
      Line line, Source source, ScheduleCsv.Marks marks, Consumer<Schedule.Run> shown) {
    Consumer<Schedule.Run> listener = figuresOnly ? run -> {} : shown;
    if (csv == null) {
      return source.run(listener);
    }
    List<Schedule> result = new ArrayList<>();
    try {
      TextFile.write(
          csv, out -> result.add(source.run(new ScheduleCsv(line, out, marks).andThen(listener))));
    } catch (IOException e) {
      throw Refusal.toWrite(csv, e);
    } catch (UncheckedIOException e) {
      throw Refusal.toWrite(csv, requireNonNull(e.getCause()));
    }
    return result.get(0);
  }
}
