package jitworkbench.analysis.ui.internal.importing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jitworkbench.tables.Setting;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** A label and a list that show and change one setting. Left empty, the setting says nothing. */
final class SettingField {
  private final Draft<?> draft;
  private final Label label;
  private final Combo combo;
  private @Nullable Setting setting;
  private boolean showing;

  SettingField(Composite parent, Draft<?> draft) {
    this.draft = draft;
    label = new Label(parent, SWT.NONE);
    combo = new Combo(parent, SWT.DROP_DOWN);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(combo);
    combo.addModifyListener(
        event -> {
          if (!showing && setting != null) {
            draft.set(
                setting,
                setting.isRepeated() ? combo.getText().replace(';', '\n') : combo.getText());
          }
        });
    draft.watch(this::show);
  }

  /** The likely values are offered before the usual ones. */
  void bind(Setting other, List<String> likely) {
    String[] items =
        Stream.concat(likely.stream(), other.usualValues().stream())
            .distinct()
            .toArray(String[]::new);
    if (other != setting || !Arrays.equals(items, combo.getItems())) {
      setting = other;
      label.setText(other.label() + ":");
      combo.setToolTipText(other.isRepeated() ? "Part several with semicolons" : null);
      showing = true;
      combo.setItems(items);
      showing = false;
      show();
    }
  }

  private void show() {
    String said =
        setting == null
            ? ""
            : draft.choices().settings().getOrDefault(setting, "").replace('\n', ';');
    if (!combo.getText().equals(said)) {
      showing = true;
      combo.setText(said);
      showing = false;
    }
  }
}
