package jitworkbench.tables.internal.value;

import jitworkbench.core.Rational;

/** A number, and the unit that stood after it. */
public record Amount(Rational number, Unit unit) {
  /** With the unit's scale. */
  public Rational scaled() {
    return number.times(unit.scale());
  }
}
