package jitworkbench.core;

/**
 * One steady rise of usage, and one of setups, after which a start is still safe. Each was proved
 * at that very value, with all else as it is and a sequence made for it. A smaller rise can fail,
 * and so can rates that vary by less; a longer search might prove more.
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
   * @param cutShort whether the budget ended the search for it, so that 0 tells nothing
   */
  public record Rise(int percent, boolean capped, boolean cutShort) {
    /** A rise whose search came to its end. */
    public Rise(int percent, boolean capped) {
      this(percent, capped, false);
    }
  }
}
