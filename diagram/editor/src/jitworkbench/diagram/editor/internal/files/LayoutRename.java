package jitworkbench.diagram.editor.internal.files;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;
import org.jspecify.annotations.Nullable;

/** Renames the layout file first, so that an open diagram finds it beside the renamed line. */
@SuppressWarnings("NullAway.Init") // The line is set in initialize.
public final class LayoutRename extends RenameParticipant {
  private IFile line;

  @Override
  protected boolean initialize(Object element) {
    line = (IFile) element;
    return true;
  }

  @Override
  public String getName() {
    return "Rename the diagram's layout";
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    return new RefactoringStatus();
  }

  @Override
  public @Nullable Change createPreChange(IProgressMonitor monitor) throws CoreException {
    IFile target = Layouts.of(line.getParent(), getArguments().getNewName());
    return Layouts.leftBehind(line, getProcessor())
        .filter(layout -> !target.exists())
        .map(layout -> new RenameResourceChange(layout.getFullPath(), target.getName()))
        .orElse(null);
  }

  @Override
  public @Nullable Change createChange(IProgressMonitor monitor) {
    return null;
  }
}
