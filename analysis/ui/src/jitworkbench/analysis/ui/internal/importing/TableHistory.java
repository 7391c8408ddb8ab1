package jitworkbench.analysis.ui.internal.importing;

import java.nio.file.Path;
import java.util.stream.Stream;
import jitworkbench.tables.ChoicesFile;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/**
 * The tables that a line was last read from, and how, so that tomorrow's round starts from them.
 */
record TableHistory(Path line, boolean stockOnly) {
  private static final String FILES = "files";
  private static final String CHOICES = "choices";

  private IDialogSettings section() {
    IDialogSettings all =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(TableHistory.class))
            .getDialogSettings();
    return DialogSettings.getOrCreateSection(all, (stockOnly ? "stock " : "tables ") + line);
  }

  void remember(Draft<?> draft) {
    section().put(FILES, draft.files().stream().map(Path::toString).toArray(String[]::new));
    section().put(CHOICES, ChoicesFile.text(draft.choices()).lines().toArray(String[]::new));
  }

  /** A table that is gone stays in the list, so that its numbers are not missed in silence. */
  void restore(Draft<?> draft) {
    String[] files = section().getArray(FILES);
    String[] choices = section().getArray(CHOICES);
    if (files != null && choices != null) {
      draft.take(ChoicesFile.parse(String.join("\n", choices)));
      draft.add(Stream.of(files).map(Path::of).toList());
    }
  }
}
