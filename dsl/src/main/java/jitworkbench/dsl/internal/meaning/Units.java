package jitworkbench.dsl.internal.meaning;

import jitworkbench.core.Rational;
import jitworkbench.dsl.internal.syntax.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The unit in which a file works, and its calendar.
 *
 * @param unit null for plain time units
 * @param declared whether the time block names the unit
 * @param day the length of a day in seconds
 * @param week the length of a week in seconds
 */
public record Units(@Nullable TimeUnit unit, boolean declared, Rational day, Rational week) {
  static final Rational FULL_DAY = Rational.of(24 * 3600);

  /** The unit's keyword; empty for plain time units. */
  public String name() {
    return unit == null ? "" : unit.keyword();
  }

  /** Whether a time or a rate other than 0 may stand without a unit. */
  public boolean allowsBare() {
    return unit == null || declared;
  }

  /** How many of the file's units another unit lasts; 1 if either is null. */
  public Rational length(@Nullable TimeUnit other) {
    return unit == null || other == null ? Rational.ONE : seconds(other).dividedBy(seconds(unit));
  }

  Rational seconds(TimeUnit other) {
    return switch (other) {
      case SECOND -> Rational.ONE;
      case MINUTE -> Rational.of(60);
      case HOUR -> Rational.of(3600);
      case DAY -> day;
      case WEEK -> week;
    };
  }

  /** A time in the file's unit. */
  public Rational time(Amount amount) {
    return amount.number().times(length(amount.unit()));
  }
}
