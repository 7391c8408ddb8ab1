package jitworkbench.dsl.ui.internal.files;

import java.util.List;
import jitworkbench.dsl.JitFiles;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.editor.Advice;
import jitworkbench.dsl.editor.Document;
import jitworkbench.dsl.ui.LiveLine;
import jitworkbench.dsl.ui.Markers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/**
 * The language's problems. They are markers and nothing else, so each shows once. Those of an open
 * file follow its editor, and those of a closed one its saved text.
 */
public final class ProblemMarkers {
  private static final String TYPE = "jitworkbench.dsl.ui.problem";
  private static final String FINDING = "jitworkbench.dsl.ui.finding";

  private ProblemMarkers() {}

  public static void show(IFile file, Reading reading) throws CoreException {
    Markers.replace(file, TYPE, reading.problems(), Document.of(reading)::fixes);
  }

  public static void showFindings(IFile file, List<Advice> advice) throws CoreException {
    List<Problem> findings = advice.stream().map(Advice::problem).toList();
    Markers.replace(file, FINDING, findings, found -> advice.get(findings.indexOf(found)).fixes());
  }

  /** Drops the problems of text that was not saved, once the job that marks them has ended. */
  public static void afterClosing(IFile file, Job reader) {
    if (PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    Job.createSystem(
            "Checking a closed line",
            monitor -> {
              try {
                reader.join();
                showSaved(file);
              } catch (CoreException e) {
                // Deleting a file closes its editor, so it can go at any moment.
                if (file.exists()) {
                  throw e;
                }
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            })
        .schedule();
  }

  /** A closed file outside a JIT project has no markers, as nothing would keep them true. */
  static void showSaved(IFile file) throws CoreException {
    if (LiveLine.of(file) != null || !file.exists() || file.getLocation() == null) {
      return;
    }
    if (!file.getProject().hasNature(JitNature.ID)) {
      file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
      return;
    }
    Reading saved = JitFiles.read(file.getLocation().toPath());
    if (LiveLine.of(file) == null) {
      show(file, saved);
    }
  }
}
