package jitworkbench.workbench;

import java.nio.file.Path;
import java.util.List;
import jitworkbench.dsl.ui.Example;
import jitworkbench.dsl.ui.JitEditors;
import jitworkbench.dsl.ui.JitProjects;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens what the user asked for, or else an example, and analyzes it. */
final class Opening {
  private static final String ANALYZE = "jitworkbench.analysis.ui.analyze";

  private Opening() {}

  static void atStart(List<Path> files) {
    IWorkbenchPage page = window().getActivePage();

    if (files.isEmpty() && page.getEditorReferences().length == 0) {
      openExample(page);
    }
    open(page, files);
    IFile file = JitEditors.fileOf(page.getActiveEditor());
    if (file != null
        && page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(file));
    }
    IViewPart welcome = page.findView(WelcomeView.ID);
    if (welcome != null) {
      page.bringToTop(welcome);
    }
    analyze(page);
  }

  static void onRequest(List<Path> files) {
    Shell shell = window().getShell();
    shell.setMinimized(false);
    shell.forceActive();
    if (!files.isEmpty()) {
      open(window().getActivePage(), files);
      analyze(window().getActivePage());
    }
  }

  static void open(IWorkbenchPage page, List<Path> files) {
    for (Path file : files) {
      try {
        JitEditors.open(page, JitProjects.fileAt(file));
      } catch (CoreException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
  }

  /** The user's copy of the first example, which may not have been made yet. */
  static IFile example() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").getFile(Example.FIRST);
  }

  static void openExample(IWorkbenchPage page) {
    IProject project = example().getProject();
    try {
      if (!project.exists()) {
        JitProjects.create(project, null);
        for (Example example : Example.all()) {
          example.copyInto(project);
        }
      }
      project.open(null);
      JitEditors.open(page, Example.all().get(0).copyInto(project));
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  private static void analyze(IWorkbenchPage page) {
    if (JitEditors.fileOf(page.getActiveEditor()) != null) {
      page.activate(page.getActiveEditor());
      try {
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(ANALYZE, null);
      } catch (CommandException e) {
        ILog.get().error("The line could not be analyzed.", e);
      }
    }
  }

  private static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }
}
