package jitworkbench.tables.internal.line;

import jitworkbench.core.Rational;
import jitworkbench.dsl.JitText;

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

  static String text(Rational number) {
    return JitText.number(finite(number)).orElseThrow();
  }
}
