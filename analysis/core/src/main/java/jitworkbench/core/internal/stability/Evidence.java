package jitworkbench.core.internal.stability;

import java.util.List;
import java.util.Optional;
import jitworkbench.core.Stability.Method;
import jitworkbench.core.internal.proof.Proof;

/**
 * What an answer rests on.
 *
 * @param proof empty for a verdict of the fixed point, which is exact by itself
 * @param longest for an exhaustive search, the moves of the sequence that gets furthest
 */
public record Evidence(Method method, Optional<Proof> proof, List<Integer> longest) {
  static final Evidence FIXED_POINT = new Evidence(Method.FIXED_POINT, Optional.empty(), List.of());

  static Evidence of(Proof proof) {
    return new Evidence(methodOf(proof), Optional.of(proof), List.of());
  }

  private static Method methodOf(Proof proof) {
    if (proof instanceof Proof.Cycle) {
      return Method.CYCLE;
    } else if (proof instanceof Proof.Waiting) {
      return Method.WAITING_BOUND;
    } else if (proof instanceof Proof.Shortfall shortfall) {
      return shortfall.argument() == Proof.Argument.LOAD ? Method.LOAD_BOUND : Method.TIME_BOUND;
    } else if (proof instanceof Proof.Dominance table) {
      return table.anyStock() ? Method.SUBSET : Method.EXHAUSTIVE_SEARCH;
    }
    return proof instanceof Proof.Exhaustion ? Method.EXHAUSTIVE_SEARCH : Method.FIXED_POINT;
  }

  /** Whether it shows a safe set with volume, other than by the fixed point. */
  boolean hasVolume() {
    if (proof.orElse(null) instanceof Proof.Cycle cycle) {
      Proof.Box box = cycle.box();
      int flat = 0;
      for (int i = 0; i < box.low().size(); i++) {
        flat += box.low().get(i).equals(box.high().get(i)) ? 1 : 0;
      }
      return flat == 1;
    }
    return method == Method.WAITING_BOUND;
  }
}
