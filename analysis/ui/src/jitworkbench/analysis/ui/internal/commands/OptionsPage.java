package jitworkbench.analysis.ui.internal.commands;

import jitworkbench.analysis.ui.internal.results.Options;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** JIT > Options. */
public final class OptionsPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int LONGEST_SECONDS = 86_400;

  public OptionsPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Options.STORE);
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new BooleanFieldEditor(
            Options.AUTOMATIC, "&Check a line when it is opened or saved", getFieldEditorParent()));
    IntegerFieldEditor seconds =
        new IntegerFieldEditor(
            Options.SECONDS, "&Time limit of an analysis, in seconds:", getFieldEditorParent());
    seconds.setValidRange(1, LONGEST_SECONDS);
    addField(seconds);
  }
}
