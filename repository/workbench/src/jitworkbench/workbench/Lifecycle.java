package jitworkbench.workbench;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;

/** What the workbench does as it starts and ends. */
final class Lifecycle extends WorkbenchAdvisor {
  private final List<Path> files;
  private final Inbox inbox;

  Lifecycle(List<Path> files, Inbox inbox) {
    this.files = files;
    this.inbox = inbox;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    IdeImages.declare(configurer);
    // The first Find would announce that it has a new look, which means nothing to our users.
    PlatformUI.getDialogSettingsProvider(Platform.getBundle("org.eclipse.ui.workbench.texteditor"))
        .getDialogSettings()
        .put("hasShownOverlayPopupBefore", true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "jitworkbench.analysis.ui.perspective";
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public String getMainPreferencePageId() {
    return "org.eclipse.ui.preferencePages.Workbench";
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new MainWindow(configurer);
  }

  @Override
  public void postStartup() {
    Display display = Display.getCurrent();
    Opening.atStart(files);
    inbox.watch(more -> display.asyncExec(() -> Opening.onRequest(more)));
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }
}
