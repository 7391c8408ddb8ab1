package jitworkbench.core;

/**
 * How far a line with a safe start is from the edge. Each figure was proved at that very value,
 * with all else as it is; a longer search might prove more.
 *
 * @param usage a rise in the usage of all products
 * @param setups a rise in all setup times
 * @param cutShort whether the budget ended the search
 */
public record Headroom(Rise usage, Rise setups, boolean cutShort) {
  /**
   * A rise with which the start is still proved safe.
   *
   * @param capped whether it is the highest that the search tries
   */
  public record Rise(int percent, boolean capped) {}
}
