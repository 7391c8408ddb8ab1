package jitworkbench.dsl.internal.syntax;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets long work be given up from another thread. */
public record Cancel(BooleanSupplier requested) {
  public static final Cancel NEVER = new Cancel(() -> false);

  /** Throws a {@link CancellationException} if the result is no longer wanted. */
  public void check() {
    if (requested.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** The same for one step of a tight loop, of which only a few need to look. */
  public void checkAt(int step) {
    if ((step & 0xFFF) == 0) {
      check();
    }
  }
}
