package jitworkbench.core.internal.sizing;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import jitworkbench.core.Budget;
import jitworkbench.core.InvalidLineException;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.line.Moves;
import jitworkbench.core.internal.search.GivenCycle;
import jitworkbench.core.internal.stability.Portfolio;

/**
 * Picks the first draft that stands two proofs. The checker must accept its wheel with the safety
 * cover set aside. And the searches of a stability check must prove the sized line on their own,
 * since the file will not tell them of the wheel.
 */
final class Proving {
  /** The work in which one of those searches must find its proof. */
  private static final long WORK_UNAIDED = 25_000_000;

  /** After so many drafts that they could not prove, only plain tours are tried. */
  private static final int MOST_FAILURES = 4;

  /** The next draft after such a one has at most this share of its ambiguity. */
  private static final double CLEARER = 0.7;

  /** New buffers that fail get another try, this much larger. */
  private static final double SLACK = 0.02;

  private static final Duration MOMENT = Duration.ofMillis(1200);

  boolean cutShort;

  private final Task task;
  private final List<int[]> tours;
  private final Budget all;

  /** The time for drafts other than the plain tours, which are the quickest to prove. */
  private final Budget bold;

  private final Set<List<Product>> seen = new HashSet<>();
  private double ambiguity = Double.POSITIVE_INFINITY;
  private int failures;

  Proving(Task task, List<int[]> tours, Budget budget) {
    this.task = task;
    this.tours = tours;
    all = budget.atLeast(MOMENT);
    bold = all.share(0.7);
  }

  /** The first that is preferred or, if none of those is proved, the first of all. */
  Optional<Sized> first(List<Draft> drafts, Predicate<Sized> preferred) {
    return drafts.stream()
        .flatMap(draft -> proved(draft, preferred).stream())
        .findFirst()
        .or(
            () ->
                drafts.stream().flatMap(draft -> proved(draft, any -> true).stream()).findFirst());
  }

  private Optional<Sized> proved(Draft draft, Predicate<Sized> wanted) {
    boolean plain = tours.stream().anyMatch(tour -> Arrays.equals(tour, draft.wheel()));
    if (!plain && (failures >= MOST_FAILURES || draft.ambiguity() > ambiguity)) {
      return Optional.empty();
    }
    Budget time = plain ? all : bold;
    Optional<Sized> sized = proved(draft, 0, wanted, time);
    return sized.isEmpty() && task.goal.capacities() ? proved(draft, SLACK, wanted, time) : sized;
  }

  private Optional<Sized> proved(Draft draft, double slack, Predicate<Sized> wanted, Budget time) {
    Meter meter = new Meter(time);
    Optional<Sized> sized =
        time.isSpent()
            ? Optional.empty()
            : Meter.unlessStopped(
                () ->
                    Fitting.of(task, draft, slack, meter)
                        .flatMap(this::built)
                        .filter(wanted)
                        .filter(each -> seen.add(each.fit().products()) && holds(each, meter)));
    if (sized.isPresent() && isProvedUnaided(sized.get(), time)) {
      return sized;
    } else if (sized.isPresent()) {
      failures++;
      ambiguity = CLEARER * draft.ambiguity();
    }
    cutShort |= time.isSpent();
    return Optional.empty();
  }

  private Optional<Sized> built(Fit fit) {
    Line.Builder line = task.circuit.line.toBuilder();
    fit.products().forEach(line::replace);
    try {
      return Optional.of(new Sized(task, fit, Moves.of(line.build())));
    } catch (InvalidLineException takesNoTime) {
      return Optional.empty();
    }
  }

  private static boolean holds(Sized sized, Meter meter) {
    Fit fit = sized.fit();
    return GivenCycle.prove(new FastLine(sized.aboveCover()), fit.first(), fit.nodes(), meter)
        .isPresent();
  }

  private boolean isProvedUnaided(Sized sized, Budget time) {
    FastLine line = new FastLine(sized.moves());
    Portfolio found = Portfolio.ofSafety(line, WORK_UNAIDED + 200L * line.size * line.size, time);
    cutShort |= found.isCutShort();
    return found.isSafeWithRoom();
  }
}
