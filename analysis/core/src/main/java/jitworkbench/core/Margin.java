package jitworkbench.core;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * How near one sequence comes to a stock-out: the lowest stock of the product most at risk. That is
 * the one with the least cover, among the thin ones if there are any. Like the sequence, it is
 * worked out in floating point. Another sequence may keep more or less.
 *
 * @param cover the time for which that stock lasts, in the line's unit
 * @param fill that stock as a share of the buffer, from 0 to 1
 * @param thin whether that stock is under a tenth of the threshold, or under 2% of the buffer
 * @param runs how many runs it holds for; empty if the sequence repeats, and it holds for all
 * @param shortest the product with the least cover of all, if that is another
 */
public record Margin(
    String product,
    double cover,
    double stock,
    double fill,
    boolean thin,
    OptionalInt runs,
    Optional<Shortest> shortest) {
  /** A product that is not thin for its own buffer, but that a delay would empty first. */
  public record Shortest(String product, double cover) {}
}
