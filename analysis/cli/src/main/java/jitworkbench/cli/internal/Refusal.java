package jitworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Bad input or usage. The message names the cause and the remedy, and the exit code is 2. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message, null, false, false);
  }

  static Refusal toWrite(Path file, IOException cause) {
    String why =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      why = "its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      why = "it is not a file that you may write";
    }
    return new Refusal("Cannot write " + file + ": " + why + ". Nothing was changed.");
  }
}
