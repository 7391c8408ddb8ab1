package jitworkbench.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A stream whose failure ends the command. A {@code PrintWriter} would swallow it, and the command
 * would work on for a full disk or a closed pipe, and then report success.
 */
final class StandardOutput extends OutputStream {
  /** Unwinds the command. It is thrown again by every later write. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Failure(IOException cause) {
      super(
          "Cannot write to standard output: "
              + cause.getMessage()
              + ". The output is incomplete. Send it to a disk with room, or to a program that reads it all.",
          cause,
          false,
          false);
    }
  }

  private interface Step {
    void run() throws IOException;
  }

  private final OutputStream out;
  private volatile @Nullable Failure failure;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int oneByte) {
    run(() -> out.write(oneByte));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    run(() -> out.write(bytes, offset, length));
  }

  @Override
  public void flush() {
    run(out::flush);
  }

  private void run(Step step) {
    Failure known = failure;
    if (known == null) {
      try {
        step.run();
        return;
      } catch (IOException cause) {
        known = new Failure(cause);
        failure = known;
      }
    }
    throw known;
  }
}
