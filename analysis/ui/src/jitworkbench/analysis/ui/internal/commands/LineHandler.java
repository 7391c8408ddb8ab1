package jitworkbench.analysis.ui.internal.commands;

import java.util.Optional;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.dsl.ui.JitEditors;
import jitworkbench.dsl.ui.JitProjects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** A command on the line that is selected among the files, or else on the one in the editor. */
abstract class LineHandler extends AbstractHandler {
  abstract void run(ExecutionEvent event, IWorkbenchPage page, OpenLine line) throws CoreException;

  @Override
  public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    IFile selected =
        page.getActivePart() instanceof IEditorPart
            ? null
            : selectedLine(HandlerUtil.getCurrentStructuredSelection(event));
    try {
      if (selected != null) {
        JitEditors.open(page, selected);
      }
      Optional<OpenLine> line = OpenLine.of(JitEditors.fileOf(page.getActiveEditor()));
      if (line.isPresent()) {
        run(event, page, line.get());
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
    return null;
  }

  private static @Nullable IFile selectedLine(IStructuredSelection selection) {
    return selection.size() == 1
            && selection.getFirstElement() instanceof IFile file
            && JitProjects.isLine(file.getName())
        ? file
        : null;
  }
}
