package jitworkbench.analysis.ui.internal.importing;

import jitworkbench.tables.Note;
import jitworkbench.tables.Outcome;
import jitworkbench.tables.Setting;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Says what stops the import, beside the setting that settles it. */
final class Question {
  private final Label icon;
  private final Label text;
  private final Composite answer;
  private final SettingField field;

  Question(Composite parent, Draft draft) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(10, 0).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
    GridDataFactory middle = GridDataFactory.swtDefaults();
    icon = new Label(area, SWT.NONE);
    text = new Label(area, SWT.WRAP);
    middle.copy().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(300, -1).applyTo(text);
    answer = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(answer);
    middle.hint(280, -1).applyTo(answer);
    field = new SettingField(answer, draft);
    answer.setVisible(false);
    WidgetFactory.button(SWT.PUSH)
        .text("&Read Again")
        .tooltip("Read the tables again, after you have changed and saved them")
        .onSelect(event -> draft.readAgain())
        .create(area);
  }

  static boolean isAnswerable(Note obstacle) {
    return obstacle.setting() != null && obstacle.setting().isTyped();
  }

  /** The field stays after its answer, which may still be being typed. */
  void show(Outcome outcome) {
    Note obstacle = outcome.obstacle().orElse(null);
    Setting setting = obstacle == null ? null : obstacle.setting();
    String words = obstacle == null ? "Nothing is left open." : obstacle.text();
    if (obstacle != null && setting != null && setting.isTyped()) {
      field.bind(setting, obstacle.literalValues());
    } else if (setting != null) {
      words +=
          setting == Setting.COLUMN
              ? " Choose the column above."
              : " Go back, and tick the sheets to read.";
    }
    answer.setVisible(obstacle == null ? answer.getVisible() : isAnswerable(obstacle));
    icon.setImage(
        JFaceResources.getImage(
            obstacle == null ? Dialog.DLG_IMG_MESSAGE_INFO : Dialog.DLG_IMG_MESSAGE_WARNING));
    text.setText(words.replace("&", "&&"));
    answer.layout();
    text.requestLayout();
  }
}
