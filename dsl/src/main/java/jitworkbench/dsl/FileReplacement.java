package jitworkbench.dsl;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/**
 * Replaces the content of a file so that its name has the whole old or the whole new content at
 * every moment.
 *
 * <p>The new content goes into a draft beside the file. If the draft can be given the file's owner
 * and group, and the file has no other name, the draft is renamed over it. Otherwise the file
 * itself must be overwritten, and meanwhile a copy of it stands in under its name.
 */
final class FileReplacement {
  private static final int STICKY = 01000;

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path target;
  private final List<Path> scraps = new ArrayList<>();

  private FileReplacement(Path target) {
    this.target = target;
  }

  static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
      throw new AccessDeniedException(file.toString(), null, "not a file that you may write");
    }
    FileReplacement replacement = new FileReplacement(target);
    try {
      replacement.run(exists, content);
    } finally {
      for (Path scrap : replacement.scraps) {
        Files.deleteIfExists(scrap);
      }
    }
  }

  private void run(boolean exists, Content content) throws IOException {
    Path draft = scrap();
    // A copy brings the access lists and extended attributes along.
    if (exists && Files.isReadable(target) && Files.size(target) <= TextFile.MAX_BYTES) {
      Files.copy(target, draft, COPY_ATTRIBUTES);
    } else {
      Files.createFile(draft);
    }
    boolean unix = exists && target.getFileSystem().supportedFileAttributeViews().contains("unix");
    boolean overwrite;
    try (FileChannel out = FileChannel.open(draft, WRITE, TRUNCATE_EXISTING)) {
      overwrite = unix && needsOverwriting(takesOver(draft));
      content.writeTo(Channels.newOutputStream(out));
      out.force(true);
    }
    if (!overwrite || !overwrote(draft)) {
      Files.move(draft, target, ATOMIC_MOVE);
    }
  }

  private Path scrap() {
    Path scrap = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    // Ctrl-C ends the process without unwinding.
    scrap.toFile().deleteOnExit();
    scraps.add(scrap);
    return scrap;
  }

  /** Gives another file the target's group, owner and mode; false if one of them is refused. */
  private boolean takesOver(Path other) throws IOException {
    boolean all = true;
    for (String attribute : List.of("unix:gid", "unix:uid", "unix:mode")) {
      Object value = Files.getAttribute(target, attribute);
      try {
        if (!value.equals(Files.getAttribute(other, attribute))) {
          Files.setAttribute(other, attribute, value);
        }
      } catch (IOException refused) {
        all = false;
      }
    }
    return all;
  }

  private boolean needsOverwriting(boolean draftIsAlike) throws IOException {
    if (!Files.isReadable(target)) {
      return false;
    }
    // In a sticky folder, a second name for another user's file could not be removed again.
    return draftIsAlike
        ? (int) Files.getAttribute(target, "unix:nlink") > 1
        : ((int) Files.getAttribute(target.resolveSibling("."), "unix:mode") & STICKY) == 0;
  }

  /** False, with nothing changed, if the system gives the file no second name to come back from. */
  private boolean overwrote(Path draft) throws IOException {
    Path original = scrap();
    try {
      Files.createLink(original, target);
    } catch (IOException | UnsupportedOperationException refused) {
      return false;
    }
    Path standIn = scrap();
    Files.copy(target, standIn, COPY_ATTRIBUTES);
    takesOver(standIn);
    // Ctrl-C waits for the file to be back in its place.
    CompletableFuture<Boolean> back = new CompletableFuture<>();
    Thread waiter = new Thread(back::join);
    try (FileChannel file = FileChannel.open(original, WRITE);
        FileChannel old = FileChannel.open(standIn, READ, WRITE);
        FileChannel fresh = FileChannel.open(draft, READ)) {
      old.force(true);
      Runtime.getRuntime().addShutdownHook(waiter);
      Files.move(standIn, target, ATOMIC_MOVE);
      try {
        pour(fresh, file);
      } catch (IOException failure) {
        // If this fails too, the stand-in stays.
        pour(old, file);
        Files.move(original, target, ATOMIC_MOVE);
        throw failure;
      }
      Files.move(original, target, ATOMIC_MOVE);
      return true;
    } finally {
      back.complete(true);
      release(waiter);
    }
  }

  /** It cuts the file to length only at the end, so that the old content never loses its room. */
  private static void pour(FileChannel from, FileChannel to) throws IOException {
    Channels.newInputStream(from.position(0)).transferTo(Channels.newOutputStream(to.position(0)));
    to.truncate(from.size()).force(true);
  }

  private static boolean release(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      return false;
    }
  }
}
