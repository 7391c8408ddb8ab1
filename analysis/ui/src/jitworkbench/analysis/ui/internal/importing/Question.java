package jitworkbench.analysis.ui.internal.importing;

import java.util.List;
import java.util.stream.Stream;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.tables.Column;
import jitworkbench.tables.Note;
import jitworkbench.tables.Outcome;
import jitworkbench.tables.Setting;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Says what stops the import, beside the setting that settles it. */
final class Question {
  private final Draft<?> draft;
  private final Label icon;
  private final Label text;
  private final Composite answer;
  private final SettingField field;
  private final Composite columns;

  Question(Composite parent, Draft<?> draft) {
    this.draft = draft;
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(10, 4).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
    GridDataFactory middle = GridDataFactory.swtDefaults();
    icon = new Label(area, SWT.NONE);
    text = new Label(area, SWT.WRAP);
    middle.copy().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(300, -1).applyTo(text);
    answer = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(answer);
    middle.applyTo(answer);
    field = new SettingField(answer, draft);
    // GTK complains on the terminal of a list that has no room, even a hidden one.
    answer.pack();
    Controls.reveal(answer, false);
    WidgetFactory.button(SWT.PUSH)
        .text("&Read Again")
        .tooltip("Read the tables again, after you have changed and saved them")
        .onSelect(event -> draft.readAgain())
        .layoutData(middle.copy().align(SWT.END, SWT.CENTER).create())
        .create(area);
    columns = new Composite(area, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(6).extendedMargins(26, 0, 0, 0).applyTo(columns);
    GridDataFactory.fillDefaults().grab(true, false).span(4, 1).hint(300, -1).applyTo(columns);
    Controls.reveal(columns, false);
  }

  static boolean isAnswerable(Note obstacle) {
    return obstacle.setting() != null && obstacle.setting().isTyped();
  }

  /** The field stays after its answer, which may still be being typed. */
  void show(Outcome outcome) {
    Note obstacle = outcome.obstacle().orElse(null);
    Setting setting = obstacle == null ? null : obstacle.setting();
    String words = obstacle == null ? "Nothing is left open." : obstacle.text();
    List<String> offers = obstacle == null ? List.of() : obstacle.literalValues();
    if (setting != null && setting.isTyped()) {
      field.bind(setting, offers);
    } else if (setting == Setting.SHEET) {
      words += " Go back, and tick the sheets to read.";
    } else if (setting == Setting.COLUMN && offers.isEmpty()) {
      words += " Choose the column above.";
    }
    offerColumns(setting == Setting.COLUMN ? offers : List.of());
    Controls.reveal(answer, obstacle == null ? answer.getVisible() : isAnswerable(obstacle));
    icon.setImage(
        JFaceResources.getImage(
            obstacle == null ? Dialog.DLG_IMG_MESSAGE_INFO : Dialog.DLG_IMG_MESSAGE_WARNING));
    text.setText(words.replace("&", "&&"));
    answer.layout();
    text.requestLayout();
  }

  /** A button for each way to settle a question about columns. */
  private void offerColumns(List<String> offers) {
    Stream.of(columns.getChildren()).forEach(Control::dispose);
    for (String offer : offers) {
      String[] sides = offer.split("=", 2);
      String what = Column.of(sides[0]).orElseThrow().label();
      String heading =
          sides[1]
              .replaceFirst("^(.*):none$", "not from $1")
              .replaceFirst("^none$", "leave it out");
      Controls.button(
          columns,
          SWT.PUSH,
          (what + ": " + heading).replace("&", "&&"),
          () -> draft.take(draft.choices().with(Setting.COLUMN, offer)));
    }
    Controls.reveal(columns, !offers.isEmpty());
    columns.requestLayout();
  }
}
