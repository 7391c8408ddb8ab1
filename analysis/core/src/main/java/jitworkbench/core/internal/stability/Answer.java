package jitworkbench.core.internal.stability;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one question, which several searches may prove. The proof that took least work
 * stands, even if it arrives later.
 */
final class Answer<T> {
  /** An answer and its evidence. */
  record Claim<T>(T value, Evidence evidence, long clock, int lane) {}

  private @Nullable Claim<T> best;

  synchronized void claim(T value, Evidence evidence, long clock, int lane) {
    if (best != null && !best.value().equals(value)) {
      throw new IllegalStateException("Two proofs disagree: " + best.value() + " and " + value);
    }
    if (best == null || clock < best.clock() || (clock == best.clock() && lane < best.lane())) {
      best = new Claim<>(value, evidence, clock, lane);
    }
  }

  /** Whether a search that can only prove this value could still have its proof stand. */
  synchronized boolean isOpenTo(T value, long clock) {
    return best == null || (best.value().equals(value) && clock <= best.clock());
  }

  /** Whether a search that can prove any value could. */
  synchronized boolean isOpen(long clock) {
    return best == null || clock <= best.clock();
  }

  synchronized Optional<Claim<T>> get() {
    return Optional.ofNullable(best);
  }
}
