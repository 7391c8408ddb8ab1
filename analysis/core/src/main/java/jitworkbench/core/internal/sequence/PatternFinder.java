package jitworkbench.core.internal.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jitworkbench.core.Schedule;
import jitworkbench.core.internal.line.Moves;

/**
 * Notices when a sequence has locked into a pattern, in constant memory. A pattern makes every
 * product, has been run at least twice in a row, and its runs have stopped changing their length.
 */
final class PatternFinder {
  /** The number of recent runs that are kept. A pattern can be half as long. */
  private static final int WINDOW = 1 << 13;

  /** How much a run may differ from its like one pattern earlier, as a share of the mean run. */
  private static final double SETTLED = 1e-3;

  private final Moves moves;
  private final int[] nodes = new int[WINDOW];
  private final double[] durations = new double[WINDOW];
  private int count;
  private int period;
  private int from;

  PatternFinder(Moves moves) {
    this.moves = moves;
  }

  void add(int node, double duration) {
    if (period > 0 && node != nodeBack(period - 1)) {
      period = 0;
    }
    nodes[count % WINDOW] = node;
    durations[count % WINDOW] = duration;
    count++;
    if (period == 0 && count % (WINDOW / 2) == 0) {
      search();
    }
  }

  Optional<Schedule.Pattern> pattern() {
    if (period == 0 || !isSettled(period)) {
      search();
    }
    if (period == 0) {
      return Optional.empty();
    }
    int offset = (count - from) % period;
    List<String> products =
        IntStream.range(0, period)
            .map(k -> nodeBack(Math.floorMod(offset - 1 - k, period)))
            .mapToObj(node -> moves.product(moves.place(node).product()).name())
            .toList();
    return Optional.of(new Schedule.Pattern(from, products));
  }

  private int nodeBack(int back) {
    return nodes[(count - 1 - back) % WINDOW];
  }

  /** Gusfield's Z algorithm on the runs, read backwards, gives how far each period reaches. */
  private void search() {
    int known = Math.min(count, WINDOW);
    int[] reach = new int[known / 2 + 1];
    int left = 0;
    int right = 0;
    period = 0;
    for (int p = 1; p <= known / 2 && period == 0; p++) {
      int length = p < right ? Math.min(right - p, reach[p - left]) : 0;
      while (p + length < known && nodeBack(length) == nodeBack(p + length)) {
        length++;
      }
      reach[p] = length;
      if (p + length > right) {
        left = p;
        right = p + length;
      }
      if (length >= p && isSettled(p) && makesAll(p)) {
        period = p;
        from = count - p - length;
      }
    }
  }

  private boolean isSettled(int length) {
    double total = 0;
    double change = 0;
    for (int run = count - length; run < count; run++) {
      double duration = durations[run % WINDOW];
      total += duration;
      change = Math.max(change, Math.abs(duration - durations[(run - length) % WINDOW]));
    }
    return change <= SETTLED * total / length;
  }

  private boolean makesAll(int length) {
    int[] made = new int[length];
    Arrays.setAll(made, back -> moves.place(nodeBack(back)).product());
    return Arrays.stream(made).distinct().count() == moves.size();
  }
}
