package jitworkbench.core.internal.search;

import java.util.List;
import java.util.Optional;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.proof.Proof;

/** Tries every sequence from the start of a line, and writes down the tree if all of them end. */
public final class Exhaustive {
  /**
   * A tree in which every sequence ends. It is not checked yet.
   *
   * @param longest the moves of the sequence that gets furthest
   */
  public record Result(Proof.Exhaustion proof, List<Integer> longest) {}

  private static final int DEEPEST = 2000;

  private Exhaustive() {}

  /** Empty if the tree has more than so many states, or a sequence seems to have no end. */
  public static Optional<Result> search(FastLine line, int mostStates, Meter meter) {
    IntList tree = new IntList();
    DepthFirst search = new DepthFirst(line, meter, true);
    search.begin(line.moves.start(), line.initialAges(), DepthFirst.Order.soonestDry(line));
    tree.append(search.frame(0).left);
    List<Integer> longest = List.of();
    double furthest = 0;
    while (tree.size() / 2 < mostStates && search.depth() < DEEPEST) {
      int depth = search.depth();
      DepthFirst.Event event = search.step();
      if (event == DepthFirst.Event.EXHAUSTED) {
        return Optional.of(new Result(new Proof.Exhaustion(tree), longest));
      } else if (event != DepthFirst.Event.LEFT) {
        DepthFirst.Frame from = search.frame(depth);
        tree.append(from.taken);
        tree.append(
            event == DepthFirst.Event.COLLIDED
                ? Proof.Exhaustion.COLLISION
                : search.frame(depth + 1).left);
        double time = from.time + line.duration(from.place, from.taken, from.ages);
        if (time > furthest || longest.isEmpty()) {
          furthest = time;
          longest = search.moves(0, depth + 1);
        }
      }
    }
    return Optional.empty();
  }
}
