package jitworkbench.tables.internal.history;

import java.math.BigInteger;
import jitworkbench.core.Rational;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.value.Amount;
import jitworkbench.tables.internal.value.Unit;

/** An exact sum of quantities in one unit. Most are small and whole, and those add up in a long. */
final class Tally {
  private final Unit unit;
  private final Cell first;
  private final Rational scale;
  private long whole;
  private Rational rest = Rational.ZERO;

  /** The scale is that which the table's title gives to all its quantities. */
  Tally(Unit unit, Cell first, Rational scale) {
    this.unit = unit;
    this.first = first;
    this.scale = scale;
  }

  boolean isIn(Unit other) {
    return unit.equals(other);
  }

  /** Gives the number back, roughly. */
  double add(Rational number) {
    if (number.denominator().equals(BigInteger.ONE)
        && number.numerator().bitLength() < Integer.SIZE) {
      whole += number.numerator().longValue();
      return number.numerator().doubleValue();
    }
    rest = rest.plus(number);
    return number.doubleValue();
  }

  Amount total() {
    return new Amount(rest.plus(Rational.of(whole)), unit.scaledBy(scale));
  }

  Cell first() {
    return first;
  }
}
