package jitworkbench.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rational;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Analysis;
import jitworkbench.report.Assumed;
import jitworkbench.report.JsonOut;
import jitworkbench.report.ModelJson;
import jitworkbench.report.Page;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every analysis shares: one file, today's stock, a time limit, and text or JSON. */
abstract class LineCommand implements Callable<Integer>, TableOptions.Host {
  private static final long LONGEST_LIMIT = 1_000_000;

  final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "The .jit file of the line.")
  Path file;

  @Option(
      names = "--stock",
      paramLabel = "A=40,B=75%|TABLE",
      order = 50,
      description =
          "Today's stock, in place of the file's: of some products, or from a CSV or XLSX table.")
  private List<String> stock = new ArrayList<>();

  @Option(
      names = "--last",
      paramLabel = "PRODUCT",
      order = 51,
      description = "The product, or the refill node, that the line is set up for.")
  private @Nullable String last;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 52,
      description = "Give the best answer so far after this long (default: 10).")
  private @Nullable String timeLimit;

  @Option(names = "--json", order = 53, description = "Print one JSON object, for scripts.")
  boolean json;

  private final TableOptions tableOptions = new TableOptions();
  private Set<String> stated = Set.of();

  LineCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Does the analysis, and gives the exit code. The line has the stock of the command line. */
  abstract int run(Reading reading, Line line, Budget budget);

  @Override
  public final void addTableOptions(CommandSpec command) {
    tableOptions.addForStock(command, 50);
  }

  @Override
  public final Integer call() {
    Budget budget = budget();
    Reading reading = JitFiles.read(file);
    reading.problems().forEach(problem -> terminal.err.println(problem.describe(file.toString())));
    if (reading.line().isEmpty()) {
      if (json) {
        terminal.printJson(out -> ModelJson.check(out, reading));
      }
      return Exit.BAD_INPUT;
    }
    Line line = reading.line().get();
    Map<String, Rational> levels = Today.stock(reading, stock, tableOptions, terminal);
    stated = levels.keySet();
    // A long table does not use up the time limit.
    return run(
        reading,
        Today.apply(line, levels, last),
        stock.stream().anyMatch(Today::isTable) ? budget() : budget);
  }

  /** What the file assumes, but for the stock that the command line states. */
  final Assumed assumed(Reading reading) {
    return Assumed.of(reading, stated);
  }

  /** A fresh budget of the time limit. */
  final Budget budget() {
    Duration limit = Analysis.TIME_LIMIT;
    if (timeLimit != null) {
      Rational seconds = Flags.number("--time-limit", timeLimit);
      if (seconds.signum() == 0 || Rational.of(LONGEST_LIMIT).isLessThan(seconds)) {
        throw new Refusal(
            "--time-limit is "
                + timeLimit
                + ". Use seconds above 0 and up to "
                + LONGEST_LIMIT
                + ".");
      }
      limit = Duration.ofNanos((long) (seconds.doubleValue() * 1e9));
    }
    return Budget.of(limit).reportingTo(terminal::progress);
  }

  /** Prints a result in the form that was asked for, and gives its exit code. */
  final int print(Page page, Consumer<JsonOut> fields) {
    if (json) {
      terminal.printJson(fields);
    } else {
      terminal.print(page);
    }
    return Exit.of(page.status());
  }

  /** The same for a result that does not itself say what it assumes. */
  final int printSimulated(Reading reading, Page page, Consumer<JsonOut> fields) {
    Assumed assumed = assumed(reading);
    return print(assumed.onto(page), fields.andThen(assumed::json));
  }
}
