package jitworkbench.dsl.internal.meaning;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import jitworkbench.core.Rational;
import jitworkbench.dsl.internal.syntax.NumberSlips;
import jitworkbench.dsl.internal.syntax.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A number as it is written: bare, with a unit, per unit, or as a percentage. */
public record Amount(
    String digits, Rational number, @Nullable TimeUnit unit, boolean isPercentage) {
  private static final Rational HUNDRED = Rational.of(100);
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

  /** Whether digits such as 4.000 would be thousands in much of the world. */
  public static boolean looksLikeThousands(String digits) {
    return THOUSANDS.matcher(digits).matches();
  }

  /** Reads a value of the model. It gives null for a mistyped number, and for no number. */
  public static @Nullable Amount of(String value) {
    int end = value.length();
    while (end > 0 && Character.isLetter(value.charAt(end - 1))) {
      end--;
    }
    TimeUnit unit = TimeUnit.of(value.substring(end));
    while (end > 0 && " /%".indexOf(value.charAt(end - 1)) >= 0) {
      end--;
    }
    if (!NumberSlips.isPlain(value, 0, end)) {
      return null;
    }
    String digits = value.substring(0, end);
    return new Amount(digits, Rational.of(new BigDecimal(digits)), unit, value.endsWith("%"));
  }

  /** A percentage as a share of 1. */
  public Rational share() {
    return number.dividedBy(HUNDRED);
  }
}
