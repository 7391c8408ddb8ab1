package jitworkbench.workbench;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;

/**
 * A folder through which a second start hands its files to the workbench that holds the workspace.
 * A request is a file with one path a line.
 */
final class Inbox {
  private static final String SUFFIX = ".open";

  private final Path folder;

  Inbox(Path folder) {
    this.folder = folder;
  }

  void post(List<Path> files) throws IOException {
    Path draft = Files.createTempFile(folder, "request", "");
    Files.write(draft, files.stream().map(Path::toString).toList());
    Files.move(draft, Path.of(draft + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Passes on each request, from a thread of its own, for as long as the program runs. */
  void watch(Consumer<List<Path>> receiver) {
    Thread thread = new Thread(() -> receive(receiver), "Files to open");
    thread.setDaemon(true);
    thread.start();
  }

  private void receive(Consumer<List<Path>> receiver) {
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      var key = folder.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
      do {
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
          for (Path request : requests) {
            List<Path> files = Files.readAllLines(request).stream().map(Path::of).toList();
            Files.delete(request);
            receiver.accept(files);
          }
        }
        watcher.take().pollEvents();
      } while (key.reset());
    } catch (IOException e) {
      ILog.get().warn("Files of a second start will not be opened.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
