package jitworkbench.tables.internal.value;

import jitworkbench.core.Rational;

/** A number of 0 or more, and the unit that stood after it. */
public record Amount(Rational number, Unit unit) {}
