package jitworkbench.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The one window: its size, its bars, and files dropped on it. */
final class MainWindow extends WorkbenchWindowAdvisor {
  private static final Point LARGEST_AT_FIRST = new Point(1600, 1000);

  MainWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new MenuBar(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(
            Math.min(screen.width, LARGEST_AT_FIRST.x),
            Math.min(screen.height, LARGEST_AT_FIRST.y)));
    ProblemsLayout.preset(configurer.getWindow(), configurer.getInitialSize().x);
    configurer.setTitle("JIT Workbench");
    configurer.setShowPerspectiveBar(false);
    configurer.setShowProgressIndicator(true);
    configurer.addEditorAreaTransfer(FileTransfer.getInstance());
    configurer.configureEditorAreaDropListener(
        new DropTargetAdapter() {
          @Override
          public void dropAccept(DropTargetEvent event) {
            // A move would make the file manager delete the file.
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              Opening.open(
                  configurer.getWindow().getActivePage(),
                  Arrays.stream(names).map(Path::of).toList());
            }
          }
        });
  }
}
