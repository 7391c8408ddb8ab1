package jitworkbench.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** The time of whole commands, each in a fresh process. */
final class Startup {
  private static final int RUNS = 9;

  private Startup() {}

  static void run() throws IOException, InterruptedException {
    Path root = Path.of(System.getProperty("jit.root"));
    Rows.print("command", "median s");
    for (String command :
        new String[] {"check solvents", "analyze solvents", "analyze bomberger"}) {
      String[] words = command.split(" ", -1);
      ProcessBuilder jit =
          new ProcessBuilder(
              root.resolve("jit").toString(),
              words[0],
              root.resolve("examples/" + words[1] + ".jit").toString());
      double[] times = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        long began = System.nanoTime();
        if (jit.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() != 0) {
          throw new IOException("jit " + command + " failed");
        }
        times[run] = Rows.secondsSince(began);
      }
      Arrays.sort(times);
      Rows.print(command, times[RUNS / 2]);
    }
  }
}
