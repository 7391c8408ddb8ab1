package jitworkbench.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** A view of results, as a test sees it. */
record Results(String id) {
  static final Results STABILITY = named("stability");

  static Results named(String name) {
    return new Results("jitworkbench.analysis.ui." + name);
  }

  static String example(String name) throws IOException {
    return Files.readString(Path.of(System.getProperty("jit.root"), "examples", name + ".jit"));
  }

  Control control() {
    return Ui.view(id);
  }

  String words() {
    return Ui.words(control());
  }

  /** Waits until the view says all this, and is neither working nor out of date. */
  void says(String... phrases) {
    Ui.eventually(
        () -> {
          assertThat(Job.getJobManager().find(null))
              .noneMatch(job -> job.getClass().getSimpleName().equals("AnalysisJob"));
          Ui.settle();
          assertThat(words()).contains(phrases).doesNotContain("Cancel<", "Out of date");
        });
    assertThat(words()).as("words of the command line").doesNotContain(" --", "'jit ");
  }

  <T> T find(Class<T> type, int index) {
    return Ui.find(control(), type).get(index);
  }

  /** The visible table that has a column of this title. */
  Table table(String column) {
    return Ui.find(control(), Table.class).stream()
        .filter(table -> Stream.of(table.getColumns()).anyMatch(c -> c.getText().equals(column)))
        .findFirst()
        .orElseThrow();
  }

  /** Each row, with a bar between its cells. */
  List<String> rows(String column) {
    return cells(table(column));
  }

  static List<String> cells(Table table) {
    return Stream.of(table.getItems())
        .map(
            item ->
                IntStream.range(0, table.getColumnCount())
                    .filter(c -> !table.getColumn(c).getText().isEmpty())
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  void select(String column, int row) {
    table(column).setSelection(row);
    table(column).notifyListeners(SWT.Selection, new Event());
  }

  void click(String label) {
    Ui.click(control(), label);
  }

  /** No event may come between the tick and its notice, for a new result would set the box back. */
  void toggle(String label) {
    Button box = Ui.enabledButton(control(), label);
    box.setSelection(!box.getSelection());
    box.notifyListeners(SWT.Selection, new Event());
  }

  void choose(String item) {
    Combo combo =
        Ui.find(control(), Combo.class).stream()
            .filter(c -> c.indexOf(item) >= 0)
            .findFirst()
            .orElseThrow();
    combo.setText(item);
    combo.notifyListeners(SWT.Selection, new Event());
  }

  void enter(int field, String text) {
    find(Text.class, field).setText(text);
    find(Text.class, field).notifyListeners(SWT.DefaultSelection, new Event());
  }

  void tab(String title) {
    CTabFolder tabs = find(CTabFolder.class, 0);
    tabs.setSelection(
        Stream.of(tabs.getItems())
            .filter(tab -> tab.getText().equals(title))
            .findFirst()
            .orElseThrow());
  }

  static String clipboard() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return (String) clipboard.getContents(TextTransfer.getInstance());
    } finally {
      clipboard.dispose();
    }
  }
}
