package jitworkbench.tables.internal.line;

import java.math.BigDecimal;
import java.math.MathContext;
import jitworkbench.core.Rational;
import jitworkbench.dsl.JitText;
import jitworkbench.tables.Column;
import jitworkbench.tables.internal.Job;

/** The language has decimals only, so a third has to be rounded. */
final class Decimals {
  private Decimals() {}

  static boolean isFinite(Rational number) {
    return JitText.number(number).isPresent();
  }

  /** The number itself if it has a decimal, or else its first nine digits. */
  static Rational finite(Rational number) {
    return isFinite(number) ? number : Rational.parse(number.toDecimalString());
  }

  /** The same, with a word to the user. */
  static Rational rounded(Job job, Item.Figure figure, Rational number) {
    if (!isFinite(number)) {
      job.assume(
          "%s: The %s is rounded to nine digits where it has no exact decimal."
              .formatted(
                  figure.table().grid().source(),
                  figure.column() == Column.CYCLE_TIME ? "production" : figure.column().keyword()));
    }
    return finite(number);
  }

  static String text(Rational number) {
    return JitText.number(finite(number)).orElseThrow();
  }

  static Rational to(Rational number, MathContext digits) {
    return Rational.of(
        new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()), digits));
  }
}
