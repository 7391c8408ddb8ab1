package jitworkbench.analysis.ui.internal.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jitworkbench.tables.Choices;
import jitworkbench.tables.Column;
import jitworkbench.tables.Importer;
import jitworkbench.tables.Outcome;
import jitworkbench.tables.Setting;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/**
 * What the user has said so far, and what the import makes of it. It lives on the UI thread, and
 * reads the tables again in a job after each change.
 */
final class Draft {
  private static final Outcome NOTHING =
      new Outcome(Optional.empty(), Optional.empty(), List.of(), List.of(), List.of());
  private static final int TYPING_PAUSE_MILLIS = 250;

  private final Display display = Display.getCurrent();
  private final List<Path> files = new ArrayList<>();
  private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
  private final Map<Column, String> columns = new EnumMap<>(Column.class);
  private final List<Runnable> listeners = new ArrayList<>();
  private final Runnable start = this::start;
  private List<String> sheets = List.of();
  private Outcome outcome = NOTHING;
  private int changes;
  private boolean reading;

  /** The listener hears of each change, and again of its outcome. */
  void watch(Runnable listener) {
    listeners.add(listener);
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  /** Empty while the user has chosen none, and all that are visible are read. */
  List<String> sheets() {
    return sheets;
  }

  String get(Setting setting) {
    return settings.getOrDefault(setting, "");
  }

  /** While {@link #isReading()}, this is the outcome from before the change. */
  Outcome outcome() {
    return outcome;
  }

  boolean isReading() {
    return reading;
  }

  /** The line's text, if it is that of the present choices. */
  Optional<String> text() {
    return reading ? Optional.empty() : outcome.text();
  }

  void add(List<Path> more) {
    more.stream().filter(file -> !files.contains(file)).forEach(files::add);
    changed(0);
  }

  /** The choices of columns and sheets go too, since they may name what is gone. */
  void remove(List<Path> fewer) {
    files.removeAll(fewer);
    columns.clear();
    sheets = List.of();
    changed(0);
  }

  void readSheets(List<String> names) {
    sheets = List.copyOf(names);
    columns.clear();
    changed(0);
  }

  void set(Setting setting, String value) {
    if (!get(setting).equals(value)) {
      settings.put(setting, value);
      changed(TYPING_PAUSE_MILLIS);
    }
  }

  void choose(Column column, String choice) {
    if (!choice.equals(Choices.NO_COLUMN)) {
      columns.values().removeIf(choice::equals);
    }
    columns.put(column, choice);
    changed(0);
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
    changes++;
    reading = true;
    display.timerExec(delay, start);
    listeners.forEach(Runnable::run);
  }

  private void start() {
    int change = changes;
    List<Path> tables = files();
    Choices choices = new Choices(settings, columns, sheets);
    Job job =
        Job.createSystem(
            "Reading the tables",
            monitor -> {
              Outcome result = tables.isEmpty() ? NOTHING : Importer.run(tables, choices);
              if (!display.isDisposed()) {
                display.asyncExec(() -> finish(change, result));
              }
            });
    job.schedule();
  }

  private void finish(int change, Outcome result) {
    if (change == changes) {
      outcome = result;
      reading = false;
      listeners.forEach(Runnable::run);
    }
  }
}
