package jitworkbench.diagram.editor.internal.line;

import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPart;

/** A view that selects itself. The Properties view opens empty after a part with no selection. */
public record OwnSelection(IWorkbenchPart view) implements ISelectionProvider {
  @Override
  public ISelection getSelection() {
    return new StructuredSelection(view);
  }

  @Override
  public void setSelection(ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
