package jitworkbench.analysis.ui.internal.commands;

import java.nio.file.Path;
import jitworkbench.analysis.ui.internal.importing.LineWizard;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Reading;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;

/**
 * JIT > Update from Tables: brings today's numbers into the text, in one step that one undo
 * reverts.
 */
public final class UpdateHandler extends LineHandler {
  @Override
  void run(ExecutionEvent event, IWorkbenchPage page, OpenLine line) {
    Shell shell = page.getWorkbenchWindow().getShell();
    String text = line.live().document().get();
    Path file = line.live().file().getLocation().toPath();
    Display display = shell.getDisplay();
    Job.createSystem(
            "Reading the line",
            monitor -> {
              Reading reading = JitFiles.parse(text);
              display.asyncExec(() -> ask(page, line, file, reading));
            })
        .schedule();
  }

  private static void ask(IWorkbenchPage page, OpenLine line, Path file, Reading reading) {
    Shell shell = page.getWorkbenchWindow().getShell();
    if (shell == null || shell.isDisposed()) {
      return;
    } else if (reading.line().isEmpty()) {
      MessageDialog.openError(
          shell, "Not Changed", "The text has errors to mend first. The Problems view lists them.");
      return;
    }
    LineWizard.askForUpdate(shell, file, reading)
        .ifPresent(update -> line.edit(page, reading, edits -> update.edits()));
  }
}
