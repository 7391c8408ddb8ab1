package jitworkbench.analysis.ui.internal.commands;

import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Options;
import jitworkbench.dsl.ui.JitDocuments;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IElementStateListener;

/** Checks a line each time that it is saved, or read again from the disk. */
public final class SaveCheck implements IStartup, IElementStateListener {
  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> JitDocuments.INSTANCE.addElementStateListener(this));
  }

  @Override
  public void elementDirtyStateChanged(Object element, boolean dirty) {
    if (!dirty) {
      elementContentReplaced(element);
    }
  }

  @Override
  public void elementContentReplaced(Object element) {
    if (Options.isAutomatic() && element instanceof IFileEditorInput input) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> OpenLine.of(input.getFile()).ifPresent(OpenLine::check));
    }
  }

  @Override
  public void elementContentAboutToBeReplaced(Object element) {}

  @Override
  public void elementDeleted(Object element) {}

  @Override
  public void elementMoved(Object original, Object moved) {}
}
