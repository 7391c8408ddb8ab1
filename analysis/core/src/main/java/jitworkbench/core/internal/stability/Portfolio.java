package jitworkbench.core.internal.stability;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import jitworkbench.core.Budget;
import jitworkbench.core.Stability.Method;
import jitworkbench.core.Stability.Start;
import jitworkbench.core.Stability.Verdict;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.proof.Checker;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.proof.RegionCheck;
import jitworkbench.core.internal.regions.Faces;
import jitworkbench.core.internal.regions.FixedPoint;
import jitworkbench.core.internal.regions.RegionProofs;
import jitworkbench.core.internal.regions.Sets;
import jitworkbench.core.internal.search.CycleSearch;
import jitworkbench.core.internal.search.Exhaustive;
import jitworkbench.core.internal.search.NoWayOut;
import jitworkbench.core.internal.search.Queue;
import org.jspecify.annotations.Nullable;

/** Decides a line by all the kinds of proof at once. Each safe start has passed the checker. */
public final class Portfolio {
  /** How much is to be found out. */
  enum Goal {
    /** Only whether the start can be proved safe. */
    SAFETY,
    START,
    BOTH_ANSWERS,
    SAFE_SETS
  }

  private static final int MOST_STATES = 1_000_000;
  private static final int MOST_ENTRIES = 150_000;

  /** The fixed point lets the other searches go first, since their proofs say more to a planner. */
  private static final long FIXED_POINT_HANDICAP = 3_000_000;

  /** Where the pattern is shown, a short one is easier to follow, so long ones are sought later. */
  private static final long WEAVING_HANDICAP = 4_000_000;

  final Answer<Start> start = new Answer<>();
  final Answer<Verdict> verdict = new Answer<>();

  private final FastLine line;
  private final Goal goal;
  private final long mostWork;
  private final Race race;
  private volatile List<Integer> longest = List.of();
  private volatile @Nullable Sets exact;
  private volatile boolean hopeless;

  private Portfolio(FastLine line, Goal goal, long mostWork, Budget budget) {
    this.line = line;
    this.goal = goal;
    this.mostWork = mostWork;
    race = new Race(budget);
  }

  /**
   * Runs until the start is decided, each search has done the most work, or the budget is spent.
   */
  public static Portfolio ofStart(FastLine line, long mostWork, Budget budget) {
    return new Portfolio(line, Goal.START, mostWork, budget).run();
  }

  /** The same, but it takes no trouble to prove a start doomed. */
  public static Portfolio ofSafety(FastLine line, long mostWork, Budget budget) {
    return new Portfolio(line, Goal.SAFETY, mostWork, budget).run();
  }

  /** Runs until the goal is met or the budget is spent, and builds on an earlier run. */
  static Portfolio of(FastLine line, Goal goal, Budget budget, @Nullable Portfolio earlier) {
    Portfolio portfolio = new Portfolio(line, goal, Long.MAX_VALUE, budget);
    if (earlier != null) {
      portfolio.longest = earlier.longest;
      if (earlier.goal == goal && !earlier.isCutShort()) {
        return earlier;
      }
      earlier.start.get().ifPresent(portfolio::adopt);
    }
    return portfolio.run();
  }

  private void adopt(Answer.Claim<Start> claim) {
    start.claim(claim.value(), claim.evidence(), -1, 0);
    if (claim.evidence().hasVolume()) {
      verdict.claim(Verdict.STABLE, claim.evidence(), -1, 0);
    } else if (claim.evidence().proof().orElse(null) instanceof Proof.Dominance subset
        && subset.anyStock()) {
      unstable(subset, -1, 0);
    }
  }

  private Portfolio run() {
    Optional<Proof.Shortfall> shortfall = NoWayOut.byArithmetic(line.moves);
    if (shortfall.isPresent()) {
      unstable(shortfall.get(), 0, 0);
    } else {
      enterSearches();
      race.run();
    }
    return this;
  }

  public boolean isCutShort() {
    return race.isCutShort();
  }

  public Start start() {
    return start.get().map(Answer.Claim::value).orElse(Start.UNDECIDED);
  }

  /** Whether the start is proved safe, and the line stable. */
  public boolean isSafeWithRoom() {
    return start() == Start.SAFE
        && start
            .get()
            .map(Answer.Claim::evidence)
            .filter(
                e ->
                    e.hasVolume()
                        || (e.method() == Method.FIXED_POINT
                            && exact().filter(Sets::hasVolume).isPresent()))
            .isPresent();
  }

  /** The names of the products at fault in a doomed start, the worst first. */
  public List<String> culprits() {
    return start
        .get()
        .map(claim -> new Reasons(line).of(claim.evidence()).culprits())
        .orElse(List.of())
        .stream()
        .map(product -> line.moves.product(product).name())
        .toList();
  }

  /** The proof of the start, if it is decided. */
  public Optional<Proof> proof() {
    return start.get().flatMap(claim -> claim.evidence().proof());
  }

  /** The moves of the longest sequence that a search has met, not checked. */
  List<Integer> longest() {
    return longest;
  }

  /** The whole safe sets, if the fixed point has ended. */
  Optional<Sets> exact() {
    return Optional.ofNullable(exact);
  }

  private void enterSearches() {
    LongPredicate safe = clock -> start.isOpenTo(Start.SAFE, clock);
    LongPredicate doomed = clock -> start.isOpenTo(Start.DOOMED, clock);
    LongPredicate stable = clock -> wants(Verdict.STABLE, clock);
    enter(0, 1, safe.or(stable), this::queue);
    enter(0, 1, doomed, this::exhaust);
    enter(0, 1, safe, lane -> safe(CycleSearch.byDives(line, lane.meter, this::offer), lane));
    enter(500_000, 0.5, safe, lane -> safe(CycleSearch.byAnnealing(line, lane.meter), lane));
    if (goal == Goal.SAFETY) {
      enter(500_000, 0.5, safe, this::weave);
    } else {
      enter(WEAVING_HANDICAP, 0.25, safe, this::weave);
      enter(500_000, 4, doomed.or(clock -> wants(Verdict.UNSTABLE, clock)), this::subsets);
      enter(500_000, 1, doomed, this::dominate);
      enter(1_000_000, 8, stable, this::anywhere);
    }
    if (goal == Goal.SAFETY && line.size <= 3) {
      enter(mostWork / 2, 0.1, this::wantsFixedPoint, this::fixedPoint);
    } else if (goal != Goal.SAFETY && line.size <= RegionCheck.MOST_PRODUCTS) {
      enter(
          FIXED_POINT_HANDICAP, line.size <= 4 ? 0.25 : 1, this::wantsFixedPoint, this::fixedPoint);
    }
  }

  private void enter(long handicap, double pace, LongPredicate wanted, Consumer<Race.Lane> search) {
    race.add(handicap, pace, clock -> clock <= mostWork && !hopeless && wanted.test(clock), search);
  }

  private boolean wantsVerdict() {
    return goal == Goal.BOTH_ANSWERS || goal == Goal.SAFE_SETS;
  }

  private boolean wants(Verdict value, long clock) {
    return wantsVerdict() && verdict.isOpenTo(value, clock);
  }

  private boolean wantsFixedPoint(long clock) {
    boolean empty = verdict.get().filter(claim -> claim.value() == Verdict.UNSTABLE).isPresent();
    return start.isOpen(clock)
        || (wantsVerdict() && verdict.isOpen(clock))
        || (goal == Goal.SAFE_SETS && !empty && exact == null);
  }

  private void offer(List<Integer> path) {
    longest = path.size() < longest.size() ? longest : path;
  }

  private void queue(Race.Lane lane) {
    Queue.bounds(line, lane.meter)
        .ifPresent(
            bounds -> {
              // A cycle tells a planner more, so this proof gives way to one that is quickly found.
              long clock = lane.clock() + 300_000;
              verdict.claim(Verdict.STABLE, Evidence.of(bounds), clock, lane.number);
              Queue.fromStart(line, bounds, lane.meter)
                  .ifPresent(
                      p ->
                          start.claim(
                              Start.SAFE, Evidence.of(p), clock + lane.clock(), lane.number));
            });
  }

  private void safe(Optional<Proof.Cycle> found, Race.Lane lane) {
    found
        .map(Evidence::of)
        .ifPresent(evidence -> start.claim(Start.SAFE, evidence, lane.clock(), lane.number));
    found.ifPresent(cycle -> stable(cycle, lane));
  }

  private void stable(Proof.Cycle cycle, Race.Lane lane) {
    Evidence evidence = Evidence.of(cycle);
    if (evidence.hasVolume()) {
      verdict.claim(Verdict.STABLE, evidence, lane.clock(), lane.number);
    }
  }

  private void weave(Race.Lane lane) {
    safe(CycleSearch.byWeaving(line, lane.meter), lane);
  }

  private void anywhere(Race.Lane lane) {
    stable(CycleSearch.fromAnywhere(line, lane.meter), lane);
  }

  private void exhaust(Race.Lane lane) {
    Optional<Exhaustive.Result> tree = Exhaustive.search(line, MOST_STATES, lane.meter);
    hopeless = goal == Goal.SAFETY && tree.isPresent();
    tree.filter(found -> !hopeless && Checker.holds(line.moves, found.proof(), lane.meter))
        .map(
            found ->
                new Evidence(Method.EXHAUSTIVE_SEARCH, Optional.of(found.proof()), found.longest()))
        .ifPresent(evidence -> start.claim(Start.DOOMED, evidence, lane.clock(), lane.number));
  }

  private void dominate(Race.Lane lane) {
    NoWayOut.fromStart(line, MOST_ENTRIES, lane.meter)
        .ifPresent(
            proof -> start.claim(Start.DOOMED, Evidence.of(proof), lane.clock(), lane.number));
  }

  private void subsets(Race.Lane lane) {
    NoWayOut.bySubset(line, lane.meter).ifPresent(p -> unstable(p, lane.clock(), lane.number));
  }

  private void unstable(Proof proof, long clock, int lane) {
    verdict.claim(Verdict.UNSTABLE, Evidence.of(proof), clock, lane);
    start.claim(Start.DOOMED, Evidence.of(proof), clock, lane);
  }

  private void fixedPoint(Race.Lane lane) {
    FixedPoint iteration = new FixedPoint(new Faces(line.moves), lane.meter);
    boolean settled = false;
    boolean startIn = true;
    while (!settled) {
      settled = iteration.round();
      if (startIn && iteration.sets().entry().isEmpty()) {
        startIn = false;
        Proof proof = RegionProofs.doomed(iteration.history());
        start.claim(Start.DOOMED, Evidence.of(proof), lane.clock(), lane.number);
      }
    }
    Sets sets = iteration.sets();
    exact = sets;
    Verdict thin = sets.count() > 0 ? Verdict.KNIFE_EDGE : Verdict.UNSTABLE;
    verdict.claim(
        sets.hasVolume() ? Verdict.STABLE : thin, Evidence.FIXED_POINT, lane.clock(), lane.number);
    if (startIn) {
      Proof proof = RegionProofs.safe(sets, sets.entry().orElseThrow(), lane.meter);
      Checker.fault(line.moves, proof, lane.meter)
          .ifPresent(
              fault -> {
                throw new IllegalStateException("The safe sets fail their check: " + fault);
              });
      start.claim(Start.SAFE, Evidence.of(proof), lane.clock(), lane.number);
    }
  }
}
