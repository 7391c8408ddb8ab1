package jitworkbench.core.internal.sequence;

import java.util.Optional;
import jitworkbench.core.Margin;

/** Keeps a line within the states that are proved safe. It follows the line from its start. */
public interface Guard {
  /**
   * Picks the first of the moves that is proved to stay safe, or else any move that is. The caller
   * must then take that move. The guard may take rounding errors out of the ages.
   */
  int choose(int place, double[] ages, int[] preferred);

  /** The margin of the way that it has proved; asked with the move just chosen, and its state. */
  default Optional<Margin> margin(int place, double[] ages, int move) {
    return Optional.empty();
  }

  /** Whether it has passed over a move that more time might have proved. */
  default boolean wasHurried() {
    return false;
  }
}
