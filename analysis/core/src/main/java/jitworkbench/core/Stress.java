package jitworkbench.core;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What becomes of a sequencing rule under variation, over many simulated runs of the line. A run
 * ends at the horizon or at its first stock-out. These are estimates, not proofs.
 *
 * @param runs how many were made, which is fewer than were asked for if the work was cut short
 * @param stockOuts the runs in which a product ran out within the horizon
 * @param blocked the runs in which the line was blocked; it then stands still while buffers drain
 * @param low the lower end of Wilson's 95% interval for the chance of a stock-out
 * @param high its upper end; where nothing varies, both ends are the exact 0 or 1
 * @param times even steps from 0 to the horizon
 * @param risk for each of these times, the share of runs that have had a stock-out by then
 * @param buffers one for each product in use
 * @param varied whether anything varies; if not, every run is the rule's sequence
 * @param narrowed whether lookahead met more paths than it can try, and tried only the best
 * @param cutShort whether the budget ended the work
 */
public record Stress(
    int runs,
    double horizon,
    long seed,
    int stockOuts,
    int blocked,
    double low,
    double high,
    List<Double> times,
    List<Double> risk,
    List<Buffer> buffers,
    boolean varied,
    boolean narrowed,
    boolean cutShort) {

  /** The share of runs with a stock-out. */
  public double probability() {
    return runs == 0 ? 0 : stockOuts / (double) runs;
  }

  Stress asCutShort() {
    return new Stress(
        runs, horizon, seed, stockOuts, blocked, low, high, times, risk, buffers, varied, narrowed,
        true);
  }

  /**
   * How much to simulate.
   *
   * @param horizon in the line's time unit; empty for the time that the rule's steps take
   */
  public record Settings(int runs, OptionalDouble horizon, long seed) {
    /** The most runs of one stress test. */
    public static final int MAX_RUNS = 10_000_000;

    /** 1,000 runs from seed 1. */
    public static final Settings DEFAULT = new Settings(1000, OptionalDouble.empty(), 1);

    public Settings {
      if (runs < 1 || runs > MAX_RUNS) {
        throw new IllegalArgumentException(
            "The number of runs is " + runs + "; use 1 to " + MAX_RUNS + ".");
      }
      double length = horizon.orElse(1);
      if (length <= 0 || !Double.isFinite(length)) {
        throw new IllegalArgumentException("The horizon is " + length + "; use a time above 0.");
      }
    }
  }

  /**
   * One product's buffer.
   *
   * @param stockOuts the runs in which it was the first to run out
   * @param earliest the time of the earliest of these stock-outs
   * @param median the median of their times
   * @param bands one for each of the times, up to the last at which some run was still going
   */
  public record Buffer(
      String product,
      int stockOuts,
      OptionalDouble earliest,
      OptionalDouble median,
      List<Band> bands) {}

  /**
   * The fill of a buffer at one time, from 0 to 1 in steps of 0.005, over the runs still going.
   *
   * @param low 5% of them are at or below this
   * @param high 95% of them are
   */
  public record Band(double lowest, double low, double median, double high, double highest) {}
}
