package jitworkbench.diagram.editor.internal.files;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.resource.MoveResourceChange;
import org.jspecify.annotations.Nullable;

/** Moves the layout file first, so that an open diagram finds it beside the moved line. */
@SuppressWarnings("NullAway.Init") // The line is set in initialize.
public final class LayoutMove extends MoveParticipant {
  private IFile line;

  @Override
  protected boolean initialize(Object element) {
    line = (IFile) element;
    return true;
  }

  @Override
  public String getName() {
    return "Move the diagram's layout";
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    return new RefactoringStatus();
  }

  @Override
  public @Nullable Change createPreChange(IProgressMonitor monitor) throws CoreException {
    return getArguments().getDestination() instanceof IContainer folder
        ? Layouts.leftBehind(line, getProcessor())
            .map(layout -> new MoveResourceChange(layout, folder))
            .orElse(null)
        : null;
  }

  @Override
  public @Nullable Change createChange(IProgressMonitor monitor) {
    return null;
  }
}
