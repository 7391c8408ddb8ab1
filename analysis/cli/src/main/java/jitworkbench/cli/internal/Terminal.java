package jitworkbench.cli.internal;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import jitworkbench.report.JsonOut;
import jitworkbench.report.Page;
import jitworkbench.report.PlainText;

/** The standard streams of one run of the command, in UTF-8 whatever the locale. */
final class Terminal {
  private static final long QUIET_NANOS = 700_000_000;

  final InputStream in;

  /** Standard output as bytes, for protocols. It and {@link #out} throw if a write fails. */
  final OutputStream bytes;

  final PrintWriter out;
  final PrintWriter err;

  private final boolean interactive;
  private final long began = System.nanoTime();
  private volatile String step = "";
  private int shown;

  /** Progress is shown only on an interactive terminal. */
  Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    this.in = in;
    this.bytes = new StandardOutput(out);
    this.out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8)));
    this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
    this.interactive = interactive;
  }

  void print(Page page) {
    endProgress();
    PlainText.write(page, out::println);
  }

  void printJson(Consumer<JsonOut> fields) {
    endProgress();
    JsonOut.write(out, fields);
  }

  /**
   * Notes what is going on; once the work has taken a moment, that is shown with the time so far.
   */
  synchronized void progress(String now) {
    boolean ticking = !step.isEmpty();
    step = interactive ? now : "";
    if (interactive && !ticking) {
      Thread ticker = new Thread(this::tick, "jit-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  private synchronized void tick() {
    try {
      while (!step.isEmpty()) {
        long nanos = System.nanoTime() - began;
        if (nanos > QUIET_NANOS) {
          show(step + " (" + nanos / 1_000_000_000 + " s)");
        }
        wait(200);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized void endProgress() {
    step = "";
    if (shown > 0) {
      show("");
    }
  }

  private void show(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())) + "\r");
    err.flush();
    shown = text.length();
  }
}
