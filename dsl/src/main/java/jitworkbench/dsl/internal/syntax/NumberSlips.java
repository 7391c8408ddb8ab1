package jitworkbench.dsl.internal.syntax;

import static jitworkbench.dsl.internal.problem.Wording.shown;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import jitworkbench.dsl.internal.problem.Code;
import jitworkbench.dsl.internal.problem.Finding;
import jitworkbench.dsl.internal.problem.Findings;
import jitworkbench.dsl.internal.problem.Range;

/** Tells a plain decimal from the other ways in which people write numbers. */
public final class NumberSlips {
  /** Enough for any measurement, and few enough to keep every number within a double's range. */
  public static final int MAX_LENGTH = 100;

  private static final Pattern COMMA = Pattern.compile("\\d+,\\d+");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[1-9]\\d{0,2}(?:([^\\deE])\\d{3}(?:\\1\\d{3})*|(?:,\\d\\d)+,\\d{3})([.,]\\d+)?");
  private static final Pattern EXPONENT = Pattern.compile("\\d*\\.?\\d+[eE][-+]?\\d\\d?");

  private NumberSlips() {}

  /** Whether some characters are digits with at most one point among them. */
  public static boolean isPlain(String text, int start, int end) {
    int points = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == '.' ? ++points > 1 || i == end - 1 : !Characters.isDigit(c)) {
        return false;
      }
    }
    return end > start && end - start <= MAX_LENGTH;
  }

  static void check(String text, Range range, boolean inRow, Findings findings) {
    if (!isPlain(text, range.start(), range.end()) && !findings.isFull()) {
      findings.add(slip(range.in(text), range, inRow));
    }
  }

  private static Finding slip(String number, Range range, boolean inRow) {
    if (number.length() > MAX_LENGTH) {
      String message = "%s is longer than the %s digits that a number may have. Round it.";
      return Finding.of(Code.MALFORMED_NUMBER, range, message.formatted(shown(number), MAX_LENGTH));
    }
    if (Characters.isMinus(number.charAt(0))) {
      String message =
          number
              + " is negative, but no time, rate or quantity can be. Use 0 or more"
              + (inRow ? ", or put a space after the - if it is a cell of its own." : ".");
      return Finding.replacing(Code.NEGATIVE_NUMBER, range, message, number.substring(1));
    }
    String decimal = number.replace(',', '.');
    if (EITHER.matcher(number).matches()) {
      String whole = number.replace(",", "");
      String fraction = new BigDecimal(decimal).stripTrailingZeros().toPlainString();
      String message =
          "%s has a comma, but numbers take no thousands separator and use a decimal point."
              + " Write %s or, if the comma is a decimal one, %s.";
      return Finding.replacing(
          Code.THOUSANDS_SEPARATOR,
          range,
          message.formatted(number, whole, fraction),
          whole,
          fraction);
    }
    if (COMMA.matcher(number).matches()) {
      String message =
          "%s has a decimal comma, but numbers use a decimal point. Write %s"
                  .formatted(number, decimal)
              + (inRow ? ", or a space between two cells." : ".");
      return Finding.replacing(Code.DECIMAL_COMMA, range, message, decimal);
    }
    return otherSlip(number, range, inRow);
  }

  private static Finding otherSlip(String number, Range range, boolean inRow) {
    var grouped = GROUPED.matcher(number);
    if (grouped.matches()) {
      int point = grouped.start(2) < 0 ? number.length() : grouped.start(2);
      String plain =
          number.substring(0, point).replaceAll("\\D", "")
              + number.substring(point).replace(',', '.');
      String message = "%s has a thousands separator, but numbers take none. Write %s.";
      return Finding.replacing(
          Code.THOUSANDS_SEPARATOR, range, message.formatted(number, plain), plain);
    }
    if (EXPONENT.matcher(number).matches()) {
      String plain = new BigDecimal(number).toPlainString();
      String message = "%s has an exponent, but numbers are plain decimals. Write %s.";
      return Finding.replacing(
          Code.MALFORMED_NUMBER, range, message.formatted(number, plain), plain);
    }
    if (inRow && number.indexOf(',') >= 0) {
      String cells = number.replace(',', ' ');
      String message = "%s is not a number, and cells are parted by spaces. Write %s.";
      return Finding.replacing(
          Code.MALFORMED_NUMBER, range, message.formatted(number, cells), cells);
    }
    String message = "%s is not a number. Write digits with at most one point, such as 1250.5.";
    return Finding.of(Code.MALFORMED_NUMBER, range, message.formatted(number));
  }
}
