package jitworkbench.core.internal.sequence;

/** Keeps a line within the states that are proved safe. It follows the line from its start. */
public interface Guard {
  /**
   * Picks the first of the moves that is proved to stay safe, or else any move that is. The caller
   * must then take that move. The guard may take rounding errors out of the ages.
   */
  int choose(int place, double[] ages, int[] preferred);

  /** Whether it has passed over a move that more time might have proved. */
  default boolean wasHurried() {
    return false;
  }
}
