package jitworkbench.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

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
   * The stock from which the sized line starts. A measured one is left alone, and no new buffer is
   * smaller than it. Only if no such sizing is found does the proposal have another.
   *
   * @param measured by name, in place of the line's initial stock. That of other products is an
   *     assumption, which is kept in given buffers if it can be.
   * @param kept false to choose the whole stock anew from the outset
   */
  public record Stock(Map<String, Rational> measured, boolean kept) {
    public Stock {
      measured = Map.copyOf(measured);
      measured.forEach(
          (name, level) -> {
            if (level.signum() < 0) {
              throw new IllegalArgumentException(
                  "The stock of " + name + " is " + level.toDecimalString() + "; use 0 or more.");
            }
          });
    }

    /** A line's own stock. A full buffer counts as assumed, since a file that is silent says so. */
    public static Stock of(Line line) {
      return new Stock(
          line.products().stream()
              .filter(product -> product.initial().isLessThan(product.capacity()))
              .collect(Collectors.toMap(Product::name, Product::initial)),
          true);
    }

    /** The products in use whose stock on a sized line is not the measured one. */
    public List<Product> replacedIn(Line sized) {
      return sized.productsInUse().stream()
          .filter(p -> !measured.getOrDefault(p.name(), p.initial()).equals(p.initial()))
          .toList();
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
   * @param line the line with the new capacities and thresholds, and the stock that the proofs
   *     start from; {@link Stock#replacedIn} tells where that is not the measured one
   * @param meanStock on the wheel, all products together
   * @param meanStockBefore of the old line under its bare rule; empty if that fails
   * @param bound no sizing for this goal has less total capacity or, in given buffers, mean stock
   * @param ruleHolds whether the bare rule keeps the sized line going, over at least 500 runs
   * @param confirmation with a service level, the stress test on seeds that the search did not use
   * @param ruleTested false if the budget ended the run of the bare rule, which then does not hold
   */
  public record Proposal(
      Line line,
      Wheel wheel,
      Rational safety,
      double meanStock,
      OptionalDouble meanStockBefore,
      double bound,
      boolean ruleHolds,
      Optional<Stress> confirmation,
      LeadIn leadIn,
      boolean ruleTested) {

    /** One that starts on its wheel. */
    public Proposal(
        Line line,
        Wheel wheel,
        Rational safety,
        double meanStock,
        OptionalDouble meanStockBefore,
        double bound,
        boolean ruleHolds,
        Optional<Stress> confirmation) {
      this(
          line,
          wheel,
          safety,
          meanStock,
          meanStockBefore,
          bound,
          ruleHolds,
          confirmation,
          new LeadIn(List.of(), safety),
          true);
    }
  }

  /**
   * The way from the initial stock onto the wheel.
   *
   * @param products the runs before the wheel's first
   * @param cover the time of usage that every buffer holds until the wheel has settled. It is less
   *     than the safety cover where the stock is too low for that.
   */
  public record LeadIn(List<String> products, Rational cover) {}

  /** The runs that repeat for ever, and the times of one turn once it has settled. */
  public record Wheel(List<String> products, double setupTime, double idleTime, double cycleTime) {}
}
