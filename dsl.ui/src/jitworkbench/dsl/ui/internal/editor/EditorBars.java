package jitworkbench.dsl.ui.internal.editor;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.texteditor.BasicTextEditorActionContributor;

/** A text editor's status line and keys, without its many entries in the Edit menu. */
public final class EditorBars extends BasicTextEditorActionContributor {
  @Override
  public void contributeToMenu(IMenuManager menu) {}
}
