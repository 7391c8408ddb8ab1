package jitworkbench.core.internal.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import jitworkbench.core.Budget;
import jitworkbench.core.Margin;
import jitworkbench.core.Plan;
import jitworkbench.core.Rational;
import jitworkbench.core.Schedule;
import jitworkbench.core.Stability.Start;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.search.CycleSearch;
import jitworkbench.core.internal.search.Margins;
import jitworkbench.core.internal.search.Route;
import jitworkbench.core.internal.sequence.Sequencer;
import jitworkbench.core.internal.stability.Guards;
import jitworkbench.core.internal.stability.Portfolio;
import jitworkbench.core.internal.words.Words;

/** Finds a first endless sequence, has it improved, proves its floor, and lists its runs. */
public final class Planning {
  private static final Duration MOMENT = Duration.ofMillis(700);
  private static final long WORK_FOR_A_PATTERN = 60_000_000;
  private static final long WORK_FOR_A_FLOOR = 20_000_000;

  private final FastLine line;
  private final int steps;
  private final Budget budget;
  private final Consumer<Schedule.Run> listener;
  private final Ceiling ceiling;

  private Planning(FastLine line, int steps, Budget budget, Consumer<Schedule.Run> listener) {
    this.line = line;
    this.steps = steps;
    this.budget = budget;
    this.listener = listener;
    ceiling = new Ceiling(line, budget);
  }

  public static Plan of(
      FastLine line, Plan.Goal goal, int steps, Budget budget, Consumer<Schedule.Run> listener) {
    return new Planning(line, steps, budget, listener).plan(goal);
  }

  private Plan plan(Plan.Goal goal) {
    Rational least = goal instanceof Plan.LeastSetup lean ? lean.floor() : Rational.ZERO;
    if (least.doubleValue() > ceiling.bound()) {
      return none(Start.DOOMED);
    }
    budget.report("Looking for a proof");
    FastLine above = line.above(least);
    Portfolio first = Portfolio.ofStart(above, Long.MAX_VALUE, budget);
    if (!(first.proof().orElse(null) instanceof Proof.Safe safe)) {
      return none(first.start());
    }
    Budget forPattern = budget.share(0.3);
    Optional<Proof.Cycle> cycle =
        safe instanceof Proof.Cycle found
            ? Optional.of(found)
            : Meter.unlessStopped(
                () -> CycleSearch.byAnnealing(above, Meter.upTo(WORK_FOR_A_PATTERN, forPattern)));
    if (cycle.isEmpty()) {
      return withoutPattern(safe, least, goal instanceof Plan.HighestFloor, forPattern.isSpent());
    }
    Planner planner = new Planner(line, route(cycle.get(), least), ceiling, budget);
    return withPattern(
        goal instanceof Plan.LeastSetup ? planner.leanest(least) : planner.highest());
  }

  private Route route(Proof.Cycle cycle, Rational floor) {
    return Route.of(line, cycle, floor).tightened(line, new Meter(budget.atLeast(MOMENT)));
  }

  private Plan none(Start start) {
    Schedule.Guard guard = start == Start.DOOMED ? Schedule.Guard.DOOMED : Schedule.Guard.UNDECIDED;
    Schedule empty = Sequencer.follow(line, (place, ages, preferred) -> -1, 0, budget, null);
    return new Plan(
        start,
        amended(empty, Optional.empty(), Optional.empty(), guard, start == Start.UNDECIDED),
        0,
        ceiling.bound(),
        0,
        0);
  }

  private Plan withPattern(Route route) {
    boolean cutShort = budget.isSpent();
    Rational proved = route.proved();
    List<Integer> moves = new ArrayList<>(route.leadIn());
    moves.addAll(route.pattern());
    List<String> products = line.moves.namesAlong(line.moves.start(), moves);
    int from = route.leadIn().size();
    // The lead-in has at least one move, since the start is a place of its own.
    int shift = from == 1 && products.get(0).equals(products.get(products.size() - 1)) ? 1 : 0;
    Schedule.Pattern pattern =
        new Schedule.Pattern(
            from - shift, List.copyOf(products.subList(from - shift, products.size() - shift)));
    int[] next = {0};
    Schedule schedule =
        Sequencer.follow(
            line,
            (here, ages, preferred) -> {
              next[0] = next[0] == moves.size() ? from : next[0];
              return moves.get(next[0]++);
            },
            steps,
            budget.atLeast(MOMENT),
            listener);
    return new Plan(
        Start.SAFE,
        amended(
            schedule,
            Optional.of(pattern),
            Optional.of(Margins.of(line, route)),
            Schedule.Guard.ON,
            cutShort),
        proved.doubleValue(),
        ceiling.bound(),
        Math.max(route.steadyFloor(), proved.doubleValue()),
        route.setupShare());
  }

  /** A line that idles much may never repeat itself. Its floor is then that of the best proof. */
  private Plan withoutPattern(Proof.Safe first, Rational least, boolean raise, boolean hurried) {
    Proof.Safe best = first;
    Rational held = least;
    double high = ceiling.bound();
    while (raise && high - held.doubleValue() > Planner.CLOSE && !budget.isSpent()) {
      Rational middle = Ceiling.level((held.doubleValue() + high) / 2);
      budget.report("Planning: floor " + Words.percent(held));
      Portfolio found = Portfolio.ofStart(line.above(middle), WORK_FOR_A_FLOOR, budget);
      if (found.proof().orElse(null) instanceof Proof.Safe safe) {
        best = safe;
        held = middle;
      } else {
        high = middle.doubleValue();
      }
    }
    if (raise) {
      ceiling.lower(held.doubleValue());
    }
    if (best instanceof Proof.Cycle cycle) {
      return withPattern(route(cycle, held));
    }
    boolean cutShort = hurried || budget.isSpent();
    Schedule schedule =
        Sequencer.follow(
            line,
            Guards.of(line.above(held), Optional.of(best), budget).orElseThrow(),
            steps,
            budget.atLeast(MOMENT),
            listener);
    return new Plan(
        Start.SAFE,
        amended(schedule, Optional.empty(), schedule.margin(), Schedule.Guard.ON, cutShort),
        held.doubleValue(),
        ceiling.bound(),
        held.doubleValue(),
        schedule.figures().setupShare());
  }

  private static Schedule amended(
      Schedule schedule,
      Optional<Schedule.Pattern> pattern,
      Optional<Margin> margin,
      Schedule.Guard guard,
      boolean cutShort) {
    return new Schedule(
        schedule.products(),
        List.of(),
        schedule.count(),
        schedule.outcome(),
        pattern,
        schedule.figures(),
        guard,
        0,
        false,
        cutShort || schedule.cutShort(),
        margin);
  }
}
