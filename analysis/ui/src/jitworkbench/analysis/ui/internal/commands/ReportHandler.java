package jitworkbench.analysis.ui.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Options;
import jitworkbench.core.Budget;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.TextFile;
import jitworkbench.dsl.ui.JitProjects;
import jitworkbench.report.html.Report;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;

/** JIT > Report: asks where to put the page, and writes it in a job. */
public final class ReportHandler extends LineHandler {
  /** The command's parameter that names the page, for whoever knows that already. */
  private static final String FILE = "jitworkbench.analysis.ui.report.file";

  @Override
  void run(ExecutionEvent event, IWorkbenchPage page, OpenLine line) {
    Shell shell = page.getWorkbenchWindow().getShell();
    Path source = line.live().file().getLocation().toPath();
    String named = event.getParameter(FILE);
    String chosen = named != null ? named : ask(shell, source);
    if (chosen == null) {
      return;
    }
    Path target = Path.of(chosen);
    String text = line.live().document().get();
    Duration limit = Options.timeLimit();
    Display display = shell.getDisplay();
    Job job =
        Job.create(
            "Writing the report on " + source.getFileName(),
            (IProgressMonitor monitor) -> {
              monitor.beginTask("", IProgressMonitor.UNKNOWN);
              Budget budget =
                  Budget.of(limit).cancelledWhen(monitor::isCanceled).reportingTo(monitor::subTask);
              Optional<String> refusal =
                  write(JitFiles.parse(text), source, target, budget, monitor);
              if (monitor.isCanceled()) {
                return Status.CANCEL_STATUS;
              }
              display.asyncExec(() -> tell(shell, target, refusal));
              return Status.OK_STATUS;
            });
    job.schedule();
    page.getWorkbenchWindow().getWorkbench().getProgressService().showInDialog(shell, job);
  }

  private static @Nullable String ask(Shell shell, Path source) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Report");
    dialog.setOverwrite(true);
    dialog.setFilterNames(new String[] {"Web pages (*.html)"});
    dialog.setFilterExtensions(new String[] {"*.html"});
    dialog.setFilterPath(String.valueOf(source.getParent()));
    dialog.setFileName(
        String.valueOf(source.getFileName()).replaceFirst("(?i)(\\.jit)?$", ".html"));
    return dialog.open();
  }

  /** Gives the reason if the page could not be written. */
  private static Optional<String> write(
      Reading reading, Path source, Path target, Budget budget, IProgressMonitor monitor) {
    if (JitProjects.isLine(target.toString()) || target.equals(source)) {
      return Optional.of(target + " is the name of a line. Choose one that ends in .html.");
    } else if (reading.line().isEmpty()) {
      return Optional.of("The text has errors to mend first. The Problems view lists them.");
    }
    String html = Report.run(reading, reading.line().get(), source, budget).html();
    try {
      if (!monitor.isCanceled()) {
        JitFiles.requireNoLine(target);
        TextFile.of(html).write(target);
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(target + " cannot be written. Choose another folder or name.");
    }
  }

  private static void tell(Shell shell, Path page, Optional<String> refusal) {
    if (shell.isDisposed()) {
      return;
    }
    if (refusal.isPresent()) {
      MessageDialog.openError(shell, "No Report", refusal.get());
      return;
    }
    String words = "The report is in " + page.toString().replace("&", "&&") + ".";
    int choice =
        MessageDialog.open(
            MessageDialog.CONFIRM, shell, "Report", words, SWT.NONE, "Open", "Close");
    if (choice == 0 && !Program.launch(page.toString())) {
      MessageDialog.openError(shell, "Report", "No browser was found to open it. " + words);
    }
  }
}
