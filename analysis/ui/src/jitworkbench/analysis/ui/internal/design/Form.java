package jitworkbench.analysis.ui.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.core.Rational;
import jitworkbench.dsl.Reading;
import jitworkbench.report.Page;
import jitworkbench.report.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A row of settings that wraps in a narrow view, and what they share. */
final class Form {
  private final Composite row;
  private final Runnable action;

  /**
   * Makes an empty row.
   *
   * @param action runs on Enter in a field, on a click in a box, and for the button
   */
  Form(Composite parent, Runnable action) {
    this.action = action;
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults()
        .center(true)
        .spacing(6)
        .extendedMargins(8, 8, 6, 0)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
  }

  Button box(String label, String help) {
    Button box = Controls.button(row, SWT.CHECK, label, action);
    box.setToolTipText(help);
    return box;
  }

  /**
   * Adds a field.
   *
   * @param blank what it means when it is empty
   */
  Text field(String label, String blank, String help) {
    Controls.label(row, " " + label).setToolTipText(help);
    Text field = new Text(row, SWT.BORDER);
    field.setMessage(blank);
    field.setToolTipText(help);
    field.setLayoutData(new RowData(64, SWT.DEFAULT));
    field.addListener(SWT.DefaultSelection, event -> action.run());
    return field;
  }

  void button(String label) {
    Controls.button(row, SWT.PUSH, label, action);
  }

  /** A time in the file's unit or with one of its own; empty if nothing is typed. */
  static Optional<Rational> time(String what, String typed, Reading reading) {
    try {
      return typed.isBlank() ? Optional.empty() : Optional.of(reading.time(typed.strip()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(what + ": " + e.getMessage(), e);
    }
  }

  static OptionalDouble horizon(String typed, Reading reading) {
    return time("Horizon", typed, reading).stream().mapToDouble(Rational::doubleValue).findFirst();
  }

  /** The page for a setting that cannot be used. */
  static Page refusal(IllegalArgumentException cause) {
    return new Page(Status.FINDING, String.valueOf(cause.getMessage()), List.of());
  }

  /** All the words of a page. */
  static List<Prose.Phrase> words(Page page) {
    List<Prose.Phrase> words = new ArrayList<>(Prose.lead(page));
    for (Page.Section section : page.sections()) {
      if (!section.title().isEmpty() && !section.paragraphs().isEmpty()) {
        words.add(Prose.Phrase.plain("\n\n"));
        words.addAll(Prose.of(section));
      }
    }
    return words;
  }

  static Page.Table table(Page page) {
    return page.sections().stream()
        .flatMap(section -> section.table().stream())
        .findFirst()
        .orElse(DataTable.EMPTY);
  }
}
