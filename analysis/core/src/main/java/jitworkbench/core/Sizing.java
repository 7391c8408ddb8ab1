package jitworkbench.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Thresholds, and perhaps buffers, with which a line is proved stable and safe on little stock.
 *
 * @param reason why there is no proposal, in a planner's words; else empty
 * @param cutShort whether the budget ended the search
 */
public record Sizing(
    Goal goal, Outcome outcome, String reason, Optional<Proposal> proposal, boolean cutShort) {

  /**
   * What is sought.
   *
   * @param capacities the least total capacity; else the least mean stock in the given buffers
   * @param rotation whether the wheel makes each product just once
   * @param safety the time of usage that every buffer holds at its lowest
   */
  public record Goal(boolean capacities, boolean rotation, Rational safety) {
    public static final Goal THRESHOLDS = new Goal(false, false, Rational.ZERO);
    public static final Goal CAPACITIES = new Goal(true, false, Rational.ZERO);

    public Goal {
      if (safety.signum() < 0) {
        throw new IllegalArgumentException(
            "The safety cover is " + safety.toDecimalString() + "; use 0 or more.");
      }
    }

    public Goal withSafety(Rational other) {
      return new Goal(capacities, rotation, other);
    }
  }

  /**
   * A chance of no stock-out, which the safety cover is to reach under variation.
   *
   * @param horizon as in {@link Stress.Settings}
   */
  public record Service(double chance, Variation variation, OptionalDouble horizon, long seed) {
    /** The highest chance that may be asked for. */
    public static final double MAX_CHANCE = 0.9999;

    public Service {
      if (!(chance > 0 && chance <= MAX_CHANCE)) {
        throw new IllegalArgumentException(
            "The chance is " + chance + "; use more than 0 and up to " + MAX_CHANCE + ".");
      }
    }
  }

  /** Whether there is a sizing. */
  public enum Outcome {
    FOUND,
    /** It is proved that there is none. */
    IMPOSSIBLE,
    /** None was found, though there may be one. */
    NOT_FOUND;

    /** The word for it in JSON. */
    public String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A sized line. The exact checker has accepted its wheel with the safety cover set aside, and
   * {@link Analyses#stability} has proved it again without being told of the wheel.
   *
   * @param line the line with the new capacities and thresholds, and the initial stock they need
   * @param meanStock on the wheel, all products together
   * @param meanStockBefore of the old line under its bare rule; empty if that fails
   * @param bound no sizing for this goal has less total capacity or, in given buffers, mean stock
   * @param ruleHolds whether the bare rule keeps the sized line going, as far as it was run
   * @param confirmation with a service level, the stress test on seeds that the search did not use
   */
  public record Proposal(
      Line line,
      Wheel wheel,
      Rational safety,
      double meanStock,
      OptionalDouble meanStockBefore,
      double bound,
      boolean ruleHolds,
      Optional<Stress> confirmation) {}

  /** The runs that repeat for ever, and the times of one turn once it has settled. */
  public record Wheel(List<String> products, double setupTime, double idleTime, double cycleTime) {}
}
