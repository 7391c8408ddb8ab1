package jitworkbench.dsl.internal.edit;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.internal.meaning.Amount;
import jitworkbench.dsl.internal.meaning.Units;
import jitworkbench.dsl.internal.syntax.NumberSlips;
import jitworkbench.dsl.internal.syntax.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Writes numbers exactly: in the form that they had if it can hold them, or else in another. */
public record NumberWriter(Units units) {
  private static final Rational HUNDRED = Rational.of(100);
  private static final List<TimeUnit> CLOCK =
      List.of(TimeUnit.HOUR, TimeUnit.MINUTE, TimeUnit.SECOND);
  private static final List<TimeUnit> CALENDAR = List.of(TimeUnit.DAY, TimeUnit.WEEK);

  static Optional<String> decimal(Rational number) {
    try {
      String digits =
          new BigDecimal(number.numerator())
              .divide(new BigDecimal(number.denominator()))
              .toPlainString();
      return Optional.of(digits).filter(text -> NumberSlips.isPlain(text, 0, text.length()));
    } catch (ArithmeticException endless) {
      return Optional.empty();
    }
  }

  /** A decimal that cannot be taken for thousands. */
  public static Optional<String> quantity(Rational number) {
    return decimal(number).map(digits -> Amount.looksLikeThousands(digits) ? digits + "0" : digits);
  }

  /** A capacity, or with the capacity given, a level of the buffer. */
  String quantity(Rational value, @Nullable Amount was, @Nullable Rational capacity) {
    Optional<String> share =
        capacity == null || capacity.signum() == 0
            ? Optional.empty()
            : decimal(value.dividedBy(capacity).times(HUNDRED)).map(digits -> digits + "%");
    boolean keepShare =
        was != null && was.isPercentage() && share.filter(text -> text.length() <= 6).isPresent();
    return (keepShare ? share : quantity(value).or(() -> share)).orElseThrow(() -> inexact(value));
  }

  String rate(Rational value, @Nullable Amount was) {
    return write(value, was, null, unit -> value.times(units.length(unit)), true);
  }

  public String time(Rational value, @Nullable Amount was) {
    return write(value, was, null, unit -> value.dividedBy(units.length(unit)), false);
  }

  /** A setup's time, or for null that it is forbidden. */
  public String setup(@Nullable Rational value, @Nullable Amount was) {
    return value == null ? "forbidden" : time(value, was);
  }

  /** A cell of a matrix, bare if the matrix's unit allows it. */
  String cell(@Nullable Rational value, @Nullable Amount was, @Nullable TimeUnit matrixUnit) {
    if (value == null) {
      return "forbidden";
    }
    Amount form = was != null ? was : new Amount("0", Rational.ZERO, null, false);
    return write(value, form, matrixUnit, unit -> value.dividedBy(units.length(unit)), false);
  }

  private String write(
      Rational value,
      @Nullable Amount was,
      @Nullable TimeUnit bareUnit,
      Function<@Nullable TimeUnit, Rational> in,
      boolean rate) {
    TimeUnit own = was == null ? null : was.unit();
    boolean mayBeBare = bareUnit != null || units.allowsBare() || value.signum() == 0;
    Optional<String> written = Optional.empty();
    if (own != null) {
      written = with(own, in, rate);
    } else if (mayBeBare && (was != null || units.unit() == null || value.signum() == 0)) {
      written = decimal(in.apply(bareUnit));
    }
    if (written.isEmpty() && units.unit() != null) {
      written = shortest(CLOCK, in, rate).or(() -> shortest(CALENDAR, in, rate));
    }
    return written.orElseThrow(() -> inexact(value));
  }

  private static Optional<String> shortest(
      List<TimeUnit> choice, Function<@Nullable TimeUnit, Rational> in, boolean rate) {
    return choice.stream()
        .filter(unit -> decimal(in.apply(unit)).isPresent())
        .min(Comparator.comparingInt(unit -> decimal(in.apply(unit)).orElseThrow().length()))
        .flatMap(unit -> with(unit, in, rate));
  }

  private static Optional<String> with(
      TimeUnit unit, Function<@Nullable TimeUnit, Rational> in, boolean rate) {
    return decimal(in.apply(unit))
        .map(digits -> rate ? digits + "/" + unit.keyword() : digits + " " + unit.after(digits));
  }

  static EditRefusedException inexact(Rational value) {
    return new EditRefusedException(
        value.signum() < 0
            ? value.toDecimalString()
                + " is negative, but no time, rate or quantity can be. Use 0 or more."
            : value
                + " cannot be written exactly as a decimal. Round it, such as to "
                + value.toDecimalString()
                + ".");
  }
}
