package jitworkbench.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench on the files that follow {@code -open}, one after each. */
public final class Application implements IApplication {
  private static final Integer EXIT_BAD_INPUT = 2;

  @Override
  public Object start(IApplicationContext context) {
    // Without this, Equinox reports every exit code but 0 as a crash.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    Location workspace = Platform.getInstanceLocation();
    Path folder = new File(workspace.getURL().getFile()).toPath();
    List<Path> files = filesToOpen(Platform.getApplicationArgs());
    Inbox inbox;
    try {
      inbox = new Inbox(Files.createDirectories(folder.resolve(".metadata/inbox")));
      if (!workspace.lock()) {
        inbox.post(files);
        System.err.println("The workbench is open already; see its window.");
        return EXIT_OK;
      }
    } catch (IOException e) {
      System.err.println(
          "The workbench cannot write to its workspace "
              + folder
              + ". Name another folder with --workspace.");
      return EXIT_BAD_INPUT;
    }
    Display display = PlatformUI.createDisplay();
    try {
      int code = PlatformUI.createAndRunWorkbench(display, new Lifecycle(files, inbox));
      return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
      workspace.release();
    }
  }

  private static List<Path> filesToOpen(String[] arguments) {
    return IntStream.range(1, arguments.length)
        .filter(i -> arguments[i - 1].equals("-open"))
        .mapToObj(i -> Path.of(arguments[i]).toAbsolutePath())
        .toList();
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
