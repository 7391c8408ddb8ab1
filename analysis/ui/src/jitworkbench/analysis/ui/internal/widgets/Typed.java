package jitworkbench.analysis.ui.internal.widgets;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.core.Rational;

/** Reads what the user has typed into a field. A refusal's message is for the user. */
public final class Typed {
  private static final Pattern AMOUNT =
      Pattern.compile("(\\d{1,15}(?:\\.\\d{1,15})?)[\\s\\p{Z}]*(%?)");

  private Typed() {}

  /** A whole number within limits. */
  public static int whole(String what, String typed, int least, int most) {
    String text = typed.strip();
    if (text.matches("\\d{1,9}")
        && Integer.parseInt(text) >= least
        && Integer.parseInt(text) <= most) {
      return Integer.parseInt(text);
    }
    throw new IllegalArgumentException(
        "%s is '%s'. Use a whole number from %s to %s.".formatted(what, text, least, most));
  }

  /** A quantity from 0 to what is full, or a percentage of that. */
  public static Rational level(String what, String typed, Rational full) {
    Matcher amount = AMOUNT.matcher(typed.strip());
    if (amount.matches()) {
      Rational number = Rational.of(new BigDecimal(amount.group(1)));
      Rational level =
          amount.group(2).isEmpty() ? number : number.times(full).dividedBy(Rational.of(100));
      if (!full.isLessThan(level)) {
        return level;
      }
    }
    throw new IllegalArgumentException(
        "%s is '%s'. Use 0 to %s, or 0%% to 100%%, with a point for decimals."
            .formatted(what, typed.strip(), full.toDecimalString()));
  }
}
