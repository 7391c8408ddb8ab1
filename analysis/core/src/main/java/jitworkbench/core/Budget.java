package jitworkbench.core;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The time that an analysis may take. An analysis whose budget is spent or cancelled returns the
 * best answer so far, and says that it was cut short. The clock starts when the budget is made.
 */
public final class Budget {
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  private final long deadline;
  private final BooleanSupplier cancelled;
  private final Consumer<String> progress;

  private Budget(long deadline, BooleanSupplier cancelled, Consumer<String> progress) {
    this.deadline = deadline;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  public static Budget of(Duration limit) {
    Duration capped = limit.compareTo(FOR_EVER) < 0 ? limit : FOR_EVER;
    return new Budget(System.nanoTime() + capped.toNanos(), () -> false, step -> {});
  }

  public static Budget unlimited() {
    return of(FOR_EVER);
  }

  /** This budget, which also ends once the condition holds. It is asked often, from any thread. */
  public Budget cancelledWhen(BooleanSupplier condition) {
    return new Budget(
        deadline, () -> cancelled.getAsBoolean() || condition.getAsBoolean(), progress);
  }

  /** This budget, with a listener that is told in a few words what is going on, from any thread. */
  public Budget reportingTo(Consumer<String> listener) {
    return new Budget(deadline, cancelled, listener);
  }

  /** A budget for one part of the work, which ends after this share of the time that is left. */
  public Budget share(double share) {
    return new Budget(
        System.nanoTime() + (long) (share * remaining().toNanos()), cancelled, progress);
  }

  /** This budget, prolonged if need be to leave a moment in which to finish an answer. */
  public Budget atLeast(Duration moment) {
    return remaining().compareTo(moment) >= 0
        ? this
        : new Budget(System.nanoTime() + moment.toNanos(), cancelled, progress);
  }

  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  public boolean isSpent() {
    return System.nanoTime() - deadline >= 0 || cancelled.getAsBoolean();
  }

  /** Tells the listener what is going on. */
  public void report(String step) {
    progress.accept(step);
  }
}
