package jitworkbench.tables.internal.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a workbook's number format says about a value: 0.6 may be 60%, 0.0625 may be 1:30, and 7 may
 * be product 0007. Rounding for display is not followed.
 *
 * @param digits the least number of digits
 * @param suffix words that the format puts after the number, such as a unit
 */
record CellFormat(Kind kind, int digits, String suffix) {
  enum Kind {
    NUMBER,
    PERCENT,
    DURATION,
    DATE
  }

  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern DECORATION = Pattern.compile("\\[(?![hms]+])[^]]*]|[_*].|general");

  /** Spreadsheets work to 15 digits; any further ones are noise from binary fractions. */
  private static final MathContext PRECISION = new MathContext(15);

  private static final int LARGEST_EXPONENT = 400;
  private static final int LONGEST_DAYS = 99;
  private static final int LAST_DATE = 2_958_465;

  static CellFormat of(int id, String whole) {
    String code = whole.split(";", -1)[0];
    String bare =
        DECORATION
            .matcher(LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT))
            .replaceAll("");
    String afterDigits = code.replaceFirst("(?i)^(?:[^\"]*?(?:[0#]|general))+", "");
    String suffix =
        LITERAL
            .matcher(afterDigits)
            .results()
            .map(literal -> Objects.requireNonNullElse(literal.group(1), literal.group(2)))
            .collect(Collectors.joining())
            .strip();
    return new CellFormat(kind(id, bare), bare.matches("0{2,30}") ? bare.length() : 1, suffix);
  }

  private static Kind kind(int id, String code) {
    if (code.contains("%") || id == 9 || id == 10) {
      return Kind.PERCENT;
    } else if ((code.matches(".*[dy].*|[^hs]*m[^hs]*") && !code.contains("[m"))
        || (id >= 14 && id <= 17)) {
      return Kind.DATE;
    }
    boolean builtIn = (id >= 18 && id <= 21) || (id >= 45 && id <= 47);
    return builtIn || code.matches(".*[hms].*") ? Kind.DURATION : Kind.NUMBER;
  }

  String text(BigDecimal stored) {
    if (Math.abs((long) stored.scale()) > LARGEST_EXPONENT) {
      return "#NUM!";
    }
    BigDecimal value =
        stored.precision() > 17 || stored.scale() > 0 ? stored.round(PRECISION) : stored;
    double size = value.doubleValue();
    if (kind == Kind.PERCENT) {
      return plain(value.movePointRight(2)) + "%";
    } else if (kind == Kind.DURATION && size >= 0 && size < LONGEST_DAYS) {
      long seconds = Math.round(size * 86_400);
      String clock = String.format(Locale.ROOT, "%d:%02d:", seconds / 3600, seconds / 60 % 60);
      BigDecimal rest =
          BigDecimal.valueOf(Math.round(size * 86_400_000) - seconds / 60 * 60_000, 3)
              .max(BigDecimal.ZERO);
      return clock + (rest.compareTo(BigDecimal.TEN) < 0 ? "0" : "") + plain(rest);
    } else if (kind == Kind.DATE && size >= 0 && size <= LAST_DATE) {
      return LocalDate.of(1899, 12, 30).plusDays((long) size).toString();
    }
    String number = plain(value);
    String padded =
        number.matches("\\d+")
            ? "0".repeat(Math.max(0, digits - number.length())) + number
            : number;
    return kind == Kind.NUMBER && !suffix.isEmpty() ? padded + " " + suffix : padded;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
