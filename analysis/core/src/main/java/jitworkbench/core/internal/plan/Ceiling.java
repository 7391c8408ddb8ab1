package jitworkbench.core.internal.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import jitworkbench.core.Budget;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Meter;
import jitworkbench.core.internal.line.Moves;
import jitworkbench.core.internal.proof.AllSequences;
import jitworkbench.core.internal.proof.Checker;
import jitworkbench.core.internal.search.Exhaustive;
import jitworkbench.core.internal.search.NoWayOut;

/** A floor that no sequence beats. It only ever falls to a value that the checker has refuted. */
final class Ceiling {
  private static final int FEW_STATES = 300;
  private static final int STATES_TIMES_PRODUCTS = 50_000;
  private static final int MOST_ENTRIES = 500_000;
  private static final long MOST_WORK = 1L << 30;
  private static final long STEPS_OF_A_WHOLE = 1_000_000;

  private final FastLine line;
  private final Budget budget;
  private final List<BiPredicate<FastLine, Meter>> proofs =
      Arrays.asList(
          (above, meter) -> NoWayOut.fromStart(above, MOST_ENTRIES, meter).isPresent(),
          (above, meter) -> AllSequences.end(above.moves, meter));
  private boolean hasWinner;
  private double bound;

  Ceiling(FastLine line, Budget budget) {
    this.line = line;
    this.budget = budget;
    // No product is made before it is called, and today's stock is part of every sequence.
    bound =
        line.moves.products().stream()
            .mapToDouble(p -> p.threshold().min(p.initial()).dividedBy(p.capacity()).doubleValue())
            .min()
            .orElse(1);
    double holds = 0;
    while (bound - holds > 1e-5 && !budget.isSpent()) {
      Rational middle = level((holds + bound) / 2);
      if (NoWayOut.byArithmetic(line.moves.above(middle)).isPresent()) {
        bound = middle.doubleValue();
      } else {
        holds = middle.doubleValue();
      }
    }
  }

  private Ceiling(FastLine line, Budget budget, double bound) {
    this.line = line;
    this.budget = budget;
    this.bound = bound;
  }

  /** One that begins here, and is lowered on another budget. */
  Ceiling copy(Budget other) {
    return new Ceiling(line, other, bound);
  }

  void adopt(Ceiling copy) {
    bound = Math.min(bound, copy.bound);
  }

  /** A floor as a short decimal, rounded down. */
  static Rational level(double floor) {
    return Rational.of((long) Math.floor(floor * STEPS_OF_A_WHOLE), STEPS_OF_A_WHOLE);
  }

  double bound() {
    return bound;
  }

  /** Lowers the bound towards a floor that is held, as far as a small tree of sequences shows. */
  void lowerQuickly(double held) {
    byTree(held, FEW_STATES);
  }

  /** Lowers the bound towards a floor that is held, by ever harder proofs. */
  void lower(double held) {
    byTree(held, STATES_TIMES_PRODUCTS / line.size);
    // The first floor is an easy one, which shows what kind of proof suits the line.
    double easy = Math.max(Planner.CLOSE, 0.9 * (bound - held));
    for (double gap : new double[] {easy, 0.04, 0.0095, 0.003, 0.0009, Planner.CLOSE}) {
      Rational level = level(held + gap);
      if (level.doubleValue() < bound) {
        if (budget.isSpent() || !refutes(line.above(level))) {
          break;
        }
        bound = level.doubleValue();
      }
    }
  }

  /**
   * A table suits high thresholds, and following all sequences suits low ones. They take turns with
   * ever more work until one has succeeded; at the floors below, that one goes first.
   */
  private boolean refutes(FastLine above) {
    for (long work = hasWinner ? MOST_WORK : MOST_WORK >> 10; work <= MOST_WORK; work *= 4) {
      for (BiPredicate<FastLine, Meter> proof : List.copyOf(proofs)) {
        Meter meter = Meter.upTo(work, budget);
        if (Meter.unlessStopped(() -> Optional.of(proof.test(above, meter))).orElse(false)) {
          Collections.swap(proofs, 0, proofs.indexOf(proof));
          hasWinner = true;
          return true;
        }
      }
    }
    return false;
  }

  /** Halves its way down in floating point, and has only the lowest tree checked. */
  private void byTree(double held, int states) {
    Meter meter = new Meter(budget);
    double low = held;
    Rational high = level(bound);
    Optional<Exhaustive.Result> tree = Optional.empty();
    while (high.doubleValue() - low > Planner.CLOSE / 2
        && bound - held > Planner.CLOSE
        && !budget.isSpent()) {
      Rational middle = level((low + high.doubleValue()) / 2);
      Optional<Exhaustive.Result> found =
          Meter.unlessStopped(() -> Exhaustive.search(line.above(middle), states, meter));
      if (found.isPresent()) {
        tree = found;
        high = middle;
      } else {
        low = middle.doubleValue();
      }
    }
    Optional<Exhaustive.Result> lowest = tree;
    Moves refuted = line.moves.above(tree.isPresent() ? high : Rational.ZERO);
    if (Meter.unlessStopped(() -> lowest.filter(t -> Checker.holds(refuted, t.proof(), meter)))
        .isPresent()) {
      bound = high.doubleValue();
    }
  }
}
