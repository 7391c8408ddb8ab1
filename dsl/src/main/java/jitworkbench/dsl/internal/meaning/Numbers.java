package jitworkbench.dsl.internal.meaning;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import jitworkbench.core.Rational;
import jitworkbench.dsl.internal.problem.Code;
import jitworkbench.dsl.internal.problem.Finding;
import jitworkbench.dsl.internal.problem.Range;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a model in the file's unit. Each gives null after it was reported. */
final class Numbers {
  private final Checker checker;
  private final Units units;
  private final Map<String, Optional<Amount>> known = new HashMap<>();

  Numbers(Checker checker, Units units) {
    this.checker = checker;
    this.units = units;
  }

  Units units() {
    return units;
  }

  @Nullable Amount amount(EObject part, EAttribute feature) {
    String value = (String) part.eGet(feature);
    return known.computeIfAbsent(value, text -> Optional.ofNullable(Amount.of(text))).orElse(null);
  }

  @Nullable Rational time(EObject part, EAttribute feature) {
    Amount amount = amount(part, feature);
    if (amount == null || lacksUnit(amount, part, feature, "time", " ")) {
      return null;
    }
    return units.time(amount);
  }

  @Nullable Rational rate(EObject part, EAttribute feature) {
    Amount amount = amount(part, feature);
    if (amount == null || lacksUnit(amount, part, feature, "rate", "/")) {
      return null;
    }
    // Rates often have three decimals in earnest; only a final 0 betrays thousands.
    if (amount.digits().endsWith("0")) {
      warnOfThousands(amount, part, feature);
    }
    return amount.number().dividedBy(units.length(amount.unit()));
  }

  /** A quantity, or a percentage of a capacity that may be unknown. */
  @Nullable Rational quantity(EObject part, EAttribute feature, @Nullable Rational capacity) {
    Amount amount = amount(part, feature);
    if (amount == null) {
      return null;
    } else if (amount.isPercentage()) {
      return capacity == null ? null : amount.share().times(capacity);
    }
    warnOfThousands(amount, part, feature);
    return amount.number();
  }

  private boolean lacksUnit(
      Amount amount, EObject part, EAttribute feature, String what, String joint) {
    boolean lacks = amount.unit() == null && !units.allowsBare() && amount.number().signum() != 0;
    if (lacks && !checker.findings().isFull()) {
      String hours = amount.digits() + joint + "h";
      String minutes = amount.digits() + joint + "min";
      String message =
          "The %s %s has no unit, but the file uses units and names no default. Write one, as in"
              + " %s or %s, or declare it: time { unit h }";
      checker
          .findings()
          .add(
              Finding.replacing(
                      Code.MISSING_UNIT,
                      checker.places().of(part, feature),
                      message.formatted(what, amount.digits(), hours, minutes),
                      hours,
                      minutes)
                  .about(part));
    }
    return lacks;
  }

  private void warnOfThousands(Amount amount, EObject part, EAttribute feature) {
    String digits = amount.digits();
    if (Amount.looksLikeThousands(digits)) {
      String thousands = digits.replace(".", "");
      String read = amount.number().toDecimalString();
      String plain = read.equals(digits) ? digits + "0" : read;
      int start = checker.places().of(part, feature).start();
      String message =
          "%s is read as %s, since the point is a decimal one. Write %s if you mean thousands, or"
              + " else %s.";
      checker
          .findings()
          .add(
              Finding.replacing(
                  Code.AMBIGUOUS_NUMBER,
                  new Range(start, start + digits.length()),
                  message.formatted(
                      digits, read.equals(digits) ? "a fraction" : read, thousands, plain),
                  thousands,
                  plain));
    }
  }
}
