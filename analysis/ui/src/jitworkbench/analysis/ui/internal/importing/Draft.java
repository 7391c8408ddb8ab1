package jitworkbench.analysis.ui.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import jitworkbench.tables.Choices;
import jitworkbench.tables.Column;
import jitworkbench.tables.Outcome;
import jitworkbench.tables.Preview;
import jitworkbench.tables.Setting;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said so far, and what is made of it. It lives on the UI thread, and reads the
 * tables again in a job after each change.
 *
 * @param <R> what the tables are read into
 */
final class Draft<R> {
  private static final Outcome NOTHING =
      new Outcome(Optional.empty(), Optional.empty(), List.of(), List.of(), List.of());
  private static final int TYPING_PAUSE_MILLIS = 250;

  private final Display display = Display.getCurrent();
  private final BiFunction<List<Path>, Choices, R> reader;
  private final Function<R, Outcome> outcomeOf;
  private final boolean stockOnly;
  private final List<Path> files = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Runnable start = this::start;
  private Choices choices = Choices.NONE;
  private Optional<R> result = Optional.empty();
  private final AtomicInteger changes = new AtomicInteger();
  private boolean reading;

  /** The reader runs in a job. */
  Draft(
      BiFunction<List<Path>, Choices, R> reader,
      Function<R, Outcome> outcomeOf,
      boolean stockOnly) {
    this.reader = reader;
    this.outcomeOf = outcomeOf;
    this.stockOnly = stockOnly;
  }

  /** The listener hears of each change, and again of its outcome. */
  void watch(Runnable listener) {
    listeners.add(listener);
  }

  /** Whether just the stock is read. */
  boolean isStockOnly() {
    return stockOnly;
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  Choices choices() {
    return choices;
  }

  /** While {@link #isReading()}, this is the outcome from before the change. */
  Outcome outcome() {
    return result.map(outcomeOf).orElse(NOTHING);
  }

  boolean isReading() {
    return reading;
  }

  /** What the present choices come to, if nothing is left open. */
  Optional<R> settled() {
    return result.filter(unused -> !reading && outcome().text().isPresent());
  }

  void add(List<Path> more) {
    more.stream().filter(file -> !files.contains(file)).forEach(files::add);
    changed(0);
  }

  /** The choices of columns and sheets go too, since they may name what is gone. */
  void remove(List<Path> fewer) {
    files.removeAll(fewer);
    // With no file left, the next may be a newer export of the same table.
    take(files.isEmpty() ? choices : new Choices(choices.settings(), Map.of(), List.of()));
  }

  void take(Choices others) {
    choices = others;
    changed(0);
  }

  void readSheets(List<String> names) {
    take(new Choices(choices.settings(), Map.of(), names));
  }

  void set(Setting setting, String value) {
    Map<Setting, String> settings = new HashMap<>(choices.settings());
    if (!value.equals(Objects.requireNonNullElse(settings.put(setting, value), ""))) {
      choices = new Choices(settings, choices.columns(), choices.sheets());
      changed(TYPING_PAUSE_MILLIS);
    }
  }

  /**
   * Says which column of one table holds something, in place of what was said for that table.
   *
   * @param heading null if none does
   */
  void choose(Preview table, Column column, Preview.@Nullable Heading heading) {
    String prefix = (table.sheet().isEmpty() ? table.source() : table.sheet()) + ":";
    List<String> own = table.headings().stream().map(Preview.Heading::choice).toList();
    // A heading stays valid when a newer export has another name, but a letter needs its table.
    String choice =
        heading == null
            ? prefix + Choices.NO_COLUMN
            : heading.choice().equals(heading.text()) ? heading.text() : prefix + heading.choice();
    Map<Column, String> columns = new EnumMap<>(Column.class);
    for (Column other : Column.values()) {
      List<String> kept = new ArrayList<>(choices.all(other));
      if (other == column) {
        kept.removeIf(
            said ->
                said.startsWith(prefix) || own.contains(said) || said.equals(Choices.NO_COLUMN));
        kept.add(choice);
      } else if (heading != null) {
        kept.remove(choice);
      }
      if (!kept.isEmpty()) {
        columns.put(other, String.join("\n", kept));
      }
    }
    take(new Choices(choices.settings(), columns, choices.sheets()));
  }

  /** For tables that were mended in another program. */
  void readAgain() {
    changed(0);
  }

  void close() {
    listeners.clear();
    display.timerExec(-1, start);
  }

  private void changed(int delay) {
    changes.incrementAndGet();
    reading = true;
    display.timerExec(delay, start);
    listeners.forEach(Runnable::run);
  }

  private void start() {
    int change = changes.get();
    List<Path> tables = files();
    Choices said = choices;
    Job job =
        Job.createSystem(
            "Reading the tables",
            monitor -> {
              Optional<R> read = read(change, tables, said);
              if (!display.isDisposed()) {
                display.asyncExec(() -> finish(change, read));
              }
            });

    job.schedule();
  }

  /** A long history takes much memory, so readings take turns, and an outdated one is skipped. */
  private synchronized Optional<R> read(int change, List<Path> tables, Choices said) {
    return tables.isEmpty() || change != changes.get()
        ? Optional.empty()
        : Optional.of(reader.apply(tables, said));
  }

  private void finish(int change, Optional<R> read) {
    if (change == changes.get()) {
      result = read;
      reading = false;
      listeners.forEach(Runnable::run);
    }
  }
}
