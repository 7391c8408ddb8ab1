package jitworkbench.benchmarks.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Stability;

/**
 * The time for the whole safe sets, with the arc regions. After {@code --beside COMMAND}, that
 * program is run on each file in turn, and what it prints is added to the row.
 */
final class SafeSets {
  private SafeSets() {}

  static void run(List<String> args) throws IOException {
    boolean beside = args.size() > 2 && args.get(0).equals("--beside");
    List<String> files = args.subList(beside ? 2 : 0, args.size());
    Rows.print("line", "verdict", "start", "exact", "pieces", "s", "CPU s", beside ? "peer" : "");
    int k = 0;
    for (Map.Entry<String, Line> line : Generator.lines(files, 10, 3, 4).entrySet()) {
      Duration before = processorTime();
      long began = System.nanoTime();
      Stability result =
          Analyses.of(line.getValue())
              .stability(Stability.Scope.SAFE_SETS, Budget.of(Proofs.LIMIT));
      Rows.print(
          line.getKey(),
          result.verdict(),
          result.start(),
          result.exact(),
          result.safe().stream().mapToInt(set -> set.pieces().size()).sum(),
          Rows.secondsSince(began),
          processorTime().minus(before).toMillis() / 1e3,
          beside ? output(args.get(1), files.get(k++)) : "");
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static String output(String command, String file) throws IOException {
    Process peer = new ProcessBuilder(command, file).redirectErrorStream(true).start();
    return new String(peer.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }
}
