package jitworkbench.benchmarks.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Stability;

/** How fast, and how often, stability is decided. */
final class Proofs {
  static final Duration LIMIT = Duration.ofSeconds(10);

  private Proofs() {}

  /** The start of each line, and then the share that is decided at each size. */
  static void decide(List<String> files) {
    Map<Integer, int[]> bySize = new TreeMap<>();
    Rows.print("line", "start", "s");
    Generator.lines(files, 10, 3, 5, 8, 10, 20, 40, 70)
        .forEach(
            (name, line) -> {
              long began = System.nanoTime();
              Stability.Start start = Analyses.of(line).start(Budget.of(LIMIT));
              Rows.print(name, start, Rows.secondsSince(began));
              int[] counts =
                  bySize.computeIfAbsent(line.productsInUse().size(), size -> new int[3]);
              counts[start == Stability.Start.SAFE ? 0 : start == Stability.Start.DOOMED ? 1 : 2]++;
            });
    Rows.print("products", "safe", "doomed", "undecided");
    bySize.forEach((size, counts) -> Rows.print(size, counts[0], counts[1], counts[2]));
  }

  /**
   * Both answers at sizes a factor of ten apart. The memory is the sum of the heap pools' peaks.
   */
  static void scale() {
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    Rows.print("line", "start", "method", "s", "MB");
    for (Map.Entry<String, Line> entry : Generator.lines(List.of(), 5, 7, 70, 700).entrySet()) {
      ManagementFactory.getMemoryMXBean().gc();
      pools.forEach(MemoryPoolMXBean::resetPeakUsage);
      long began = System.nanoTime();
      Budget budget = Budget.of(LIMIT);
      Stability result = Analyses.of(entry.getValue()).stability(Stability.Scope.ANSWERS, budget);
      long bytes = pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
      Rows.print(
          entry.getKey(), result.start(), result.method(), Rows.secondsSince(began), bytes >> 20);
    }
  }
}
