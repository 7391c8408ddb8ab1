package jitworkbench.core.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jitworkbench.core.Budget;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.search.Demands;
import jitworkbench.core.internal.search.Route;
import jitworkbench.core.internal.search.RouteSearch;
import jitworkbench.core.internal.words.Words;

/**
 * Improves a route. A floor is a stability question with a share of each buffer set aside, so the
 * searches for cycles raise it and the proofs of doom bound it. They run in rounds of fixed work,
 * side by side, which makes the result repeatable when it is finished in time.
 */
final class Planner {
  /** Floors that are this close count as the same. */
  static final double CLOSE = 2e-4;

  private static final int MANY_PRODUCTS = 12;
  private static final double SHORTEST_LEAP = 0.015;
  private static final long WORK_OF_A_LEAP = 2_500_000;
  private static final long FIRST_WORK = 1_000_000;
  private static final long EARLY_WORK = 4_000_000;
  private static final long MOST_WORK = 60_000_000;

  /**
   * Work for any thread. It gives what is then to be done with its result, in the order of the
   * jobs.
   */
  private interface Job {
    Runnable work();
  }

  /** How far the next attempt reaches: further after a success, less far after a failure. */
  private static final class Reach {
    double step = 0.02;
    long work = FIRST_WORK;

    void note(boolean success) {
      if (success) {
        step *= 1.5;
      } else if (step > CLOSE / 2) {
        step = Math.max(CLOSE / 2, step / 4);
        work += work / 8;
      } else {
        step = 4 * CLOSE;
        work += work / 2;
      }
    }

    boolean isSpent() {
      return work > MOST_WORK;
    }
  }

  private final FastLine line;
  private final Budget budget;
  private final Ceiling ceiling;
  private final Reach floor = new Reach();
  private Reach second = new Reach();
  private Route best;
  private Route steadiest;
  private long seed;

  /** A bound on the floor, as of a fixed point in the work. */
  private double aim;

  Planner(FastLine line, Route first, Ceiling ceiling, Budget budget) {
    this.line = line;
    this.budget = budget;
    this.ceiling = ceiling;
    best = first;
    steadiest = first;
  }

  /** The route with the highest floor, and among those the highest steady floor. */
  Route highest() {
    ceiling.lowerQuickly(best.floor());
    aim = ceiling.bound();
    if (line.size > MANY_PRODUCTS) {
      leap();
    }
    while (!budget.isSpent() && isOpen() && floor.work < EARLY_WORK) {
      run(Stream.of(raiseFloor(), raiseFloor()).parallel());
    }
    ceiling.lowerQuickly(best.floor());
    aim = ceiling.bound();
    // From here on the bound takes a core of its own, and does not steer the search.
    Bounding bounding = new Bounding(ceiling, budget);
    bounding.follow(best.floor());
    while (!budget.isSpent() && ((isOpen() && !floor.isSpent()) || !second.isSpent())) {
      boolean open = isOpen() && !floor.isSpent();
      List<Job> jobs =
          List.of(
              open ? raiseFloor() : raiseSteadyFloor(),
              second.isSpent() ? raiseFloor() : raiseSteadyFloor());
      run(bounding.isBusy() ? jobs.stream() : jobs.parallelStream());
      bounding.follow(best.floor());
    }
    bounding.finish();
    return best;
  }

  /**
   * Small steps stay near the pattern in hand, whose length may not suit a much higher floor. So a
   * large line begins with new patterns for floors well above its own.
   */
  private void leap() {
    double leap = (aim - best.floor()) / 2;
    while (!budget.isSpent() && leap > SHORTEST_LEAP) {
      double before = best.floor();
      run(Stream.of(weave(before + leap), weave(before + leap / 2)).parallel());
      double gained = best.floor() - before;
      leap = Math.min((aim - best.floor()) / 2, gained > 0.75 * leap ? leap : 0.6 * leap);
    }
  }

  private Job weave(double wanted) {
    Rational level = Ceiling.level(wanted);
    FastLine above = line.above(level);
    RouteSearch search =
        new RouteSearch(above, Demands.none(above), scaled(WORK_OF_A_LEAP), budget, ++seed);
    return () -> {
      Optional<Route> found = route(search::weave, level);
      return () -> found.ifPresent(this::keepHigher);
    };
  }

  private boolean isOpen() {
    return aim - best.floor() > CLOSE;
  }

  /** The route with the least share of setup time that holds a floor. */
  Route leanest(Rational level) {
    FastLine above = line.above(level);
    while (!budget.isSpent() && !second.isSpent() && best.setupShare() > 0) {
      Demands demands =
          new Demands(above, best.setupShare() * (1 - Math.min(0.5, 2 * second.step)));
      Consumer<Route> keep = found -> best = found.setupShare() < best.setupShare() ? found : best;
      run(
          Stream.of(
                  attempt(level, above, demands, second, keep),
                  attempt(level, above, demands, second, keep))
              .parallel());
      steadiest = best;
    }
    return best;
  }

  private Job raiseFloor() {
    Rational level = Ceiling.level(best.floor() + Math.min(floor.step, (aim - best.floor()) / 2));
    FastLine above = line.above(level);
    return attempt(level, above, Demands.none(above), floor, this::keepHigher);
  }

  private Job raiseSteadyFloor() {
    Rational level = Ceiling.level(Math.max(0, best.floor() - 2e-6));
    Rational steady =
        Ceiling.level(Math.min(best.steadyFloor() + second.step, (1 + best.steadyFloor()) / 2));
    return attempt(
        level, line.above(level), new Demands(line.above(steady), 1), second, this::keepHigher);
  }

  private void keepHigher(Route found) {
    if (found.steadyFloor() > steadiest.steadyFloor()) {
      steadiest = found;
    }
    if (found.floor() > best.floor() + 1e-5) {
      best = found;
      second = new Reach();
    } else if (found.floor() > best.floor() - 1e-5 && found.steadyFloor() > best.steadyFloor()) {
      best = found;
    }
  }

  private void run(Stream<Job> jobs) {
    jobs.map(Job::work).toList().forEach(Runnable::run);
    budget.report(
        "Planning: floor "
            + Words.number(100 * best.floor())
            + "%, setups "
            + Words.number(100 * best.setupShare())
            + "%");
  }

  private Job attempt(
      Rational level, FastLine above, Demands demands, Reach reach, Consumer<Route> keep) {
    RouteSearch search = new RouteSearch(above, demands, scaled(reach.work), budget, ++seed);
    Route first = best;
    Route steady = steadiest;
    return () -> {
      Optional<Route> found = route(() -> search.improve(first, steady), level);
      return () -> {
        reach.note(found.isPresent());
        found.ifPresent(keep);
      };
    };
  }

  private long scaled(long work) {
    return work * (1 + line.size * line.size / 200);
  }

  private Optional<Route> route(Supplier<Optional<Proof.Cycle>> search, Rational level) {
    return Meter.unlessStopped(search)
        .map(proof -> Route.of(line, proof, level).tightened(line, new Meter(budget)));
  }
}
