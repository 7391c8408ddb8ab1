package jitworkbench.core.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import jitworkbench.core.Budget;
import jitworkbench.core.Margin;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.sequence.Guard;
import org.jspecify.annotations.Nullable;

/**
 * A guard that always holds a way out: moves from the present state into a set that is proved safe.
 * It lets the rule have a move once it has a way out from the end of that move, and otherwise takes
 * the first move of the way that it holds. The sets are exact. The ways are followed in floating
 * point, like the sequence itself.
 */
public final class SafetyGuard implements Guard {
  private static final int MOST_REPEATS = 30;
  private static final int MOST_HAVENS = 32;

  private final FastLine line;
  private final Links links;
  private final Budget budget;
  private final Supplier<Optional<List<Proof.Region>>> wholeSafeSets;
  private final Deque<Haven> havens = new ArrayDeque<>();
  private final Deque<Integer> way = new ArrayDeque<>();
  private Haven goal;
  private @Nullable Haven whole;
  private boolean askedForWhole;
  private boolean hurried;
  private int chosen;

  /**
   * A guard for a line whose start this proof shows to be safe.
   *
   * @param wholeSafeSets asked once, when a search first fails; they settle every later question
   * @param budget for its searches; after it, only the first choice is tried, on the sets in hand
   */
  public SafetyGuard(
      FastLine line,
      Proof.Safe proof,
      Supplier<Optional<List<Proof.Region>>> wholeSafeSets,
      Budget budget) {
    this.line = line;
    this.budget = budget;
    this.wholeSafeSets = wholeSafeSets;
    links = new Links(line);
    goal = Haven.of(line, proof);
    havens.add(goal);
    way.addAll(proof.leadIn());
  }

  @Override
  public int choose(int place, double[] ages, int[] preferred) {
    if (way.isEmpty()) {
      way.addAll(goal.onward(place, ages));
    }
    DecisionSearch search = new DecisionSearch(budget);
    Walk here = new Walk(line, place, ages, List.of());
    for (int k = 0; k < preferred.length && preferred[k] != way.element(); k++) {
      Walk after = here.copy();
      Optional<Way> found =
          after.take(preferred[k]) ? wayOut(place, after, search) : Optional.empty();
      if (found.isPresent()) {
        way.clear();
        way.addAll(found.get().moves());
        goal = found.get().haven();
        break;
      } else if (budget.isSpent()) {
        hurried = true;
        break;
      }
    }
    chosen = way.remove();
    return chosen;
  }

  /** The way that it holds, from the move last chosen on. */
  Way held() {
    List<Integer> moves = new ArrayList<>(List.of(chosen));
    moves.addAll(way);
    return new Way(moves, goal);
  }

  @Override
  public Optional<Margin> margin(int place, double[] ages, int move) {
    return Optional.of(Margins.of(line, place, ages, held().moves(), goal));
  }

  @Override
  public boolean wasHurried() {
    return hurried;
  }

  private Optional<Way> wayOut(int before, Walk after, DecisionSearch search) {
    if (whole != null) {
      return inside(whole, after);
    }
    Optional<Way> known = havens.stream().flatMap(h -> inside(h, after).stream()).findFirst();
    if (known.isPresent() || budget.isSpent()) {
      return known;
    }
    Optional<Way> found =
        rejoin(before, after).or(() -> search.cycleFrom(after).map(this::remember));
    if (found.isEmpty() && !askedForWhole) {
      askedForWhole = true;
      whole = wholeSafeSets.get().map(regions -> new RegionHaven(line, regions)).orElse(null);
      return whole == null ? found : inside(whole, after);
    }
    return found;
  }

  private static Optional<Way> inside(Haven haven, Walk walk) {
    return haven.contains(walk.place, walk.ages)
        ? Optional.of(new Way(walk.moves, haven))
        : Optional.empty();
  }

  /** Goes on with the way in hand, with or without the run that the move has brought forward. */
  private Optional<Way> rejoin(int before, Walk after) {
    if (goal instanceof Haven.OfCycle cycle) {
      List<Integer> pattern =
          line.moves.nodesAlong(cycle.cycle.box().node(), cycle.cycle.pattern());
      List<Integer> planned = new ArrayList<>(line.moves.nodesAlong(before, List.copyOf(way)));
      planned.addAll(pattern);
      List<Integer> shortened = new ArrayList<>(planned);
      shortened.remove(Integer.valueOf(after.place));
      return follow(after, shortened, pattern).or(() -> follow(after, planned, pattern));
    }
    Walk walk = after.copy();
    boolean running = goal instanceof Haven.OfQueue;
    for (int run = 0; running && run < 3 * line.size && inside(goal, walk).isEmpty(); run++) {
      running = walk.take(goal.onward(walk.place, walk.ages).get(0));
    }
    return inside(goal, walk);
  }

  private Optional<Way> follow(Walk from, List<Integer> first, List<Integer> pattern) {
    Walk walk = from.copy();
    for (int round = 0; round < MOST_REPEATS; round++) {
      if (!(round == 0 ? first : pattern).stream().allMatch(node -> walk.goTo(node, links))) {
        break;
      } else if (goal.contains(walk.place, walk.ages)) {
        return inside(goal, walk);
      }
    }
    return Optional.empty();
  }

  private Way remember(Proof.Cycle cycle) {
    havens.addFirst(Haven.of(line, cycle));
    if (havens.size() > MOST_HAVENS) {
      havens.removeLast();
    }
    return new Way(cycle.leadIn(), havens.element());
  }
}
