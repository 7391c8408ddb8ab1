package jitworkbench.tables.internal.file;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a workbook's number format says about a value: 0.6 may be 60%, 0.0625 may be 1:30, and 7 may
 * be product 0007. Rounding for display is not followed.
 *
 * @param digits the least number of digits
 * @param suffix words that the format puts after the number, such as a unit
 * @param from1904 whether the workbook counts days from 1904, not from 1900
 */
record CellFormat(Kind kind, int digits, String suffix, boolean from1904) {
  static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, 1, "", false);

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

  private static final Set<Integer> BUILT_IN_DATES =
      Set.of(
          14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58);
  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)?T?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)?\\d*(?:Z|[+-][\\d:]+)?");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 31);
  private static final int LONGEST_NUMBER = 400;
  private static final int LARGEST_EXPONENT = 400;
  private static final int LONGEST_DAYS = 99;
  private static final int LAST_DATE = 2_958_465;

  /** The id counts for the formats that are built in, which have no code. */
  static CellFormat of(int id, String whole, boolean from1904) {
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
    return new CellFormat(
        kind(id, bare), bare.matches("0{2,30}") ? bare.length() : 1, suffix, from1904);
  }

  private static Kind kind(int id, String code) {
    if (code.contains("%") || id == 9 || id == 10) {
      return Kind.PERCENT;
    } else if ((code.matches(".*[dy].*|[^hs]*m[^hs]*") && !code.contains("[m"))
        || BUILT_IN_DATES.contains(id)) {
      return Kind.DATE;
    }
    boolean builtIn = (id >= 18 && id <= 21) || (id >= 45 && id <= 47);
    return builtIn || code.matches(".*[hms].*") ? Kind.DURATION : Kind.NUMBER;
  }

  /** Of a cell that holds a date or a time as ISO 8601 writes it. */
  String isoText(String stored) {
    Matcher iso = ISO.matcher(stored);
    if (!iso.matches()) {
      return stored.startsWith("PT") ? clock(Duration.parse(stored).toMillis()) : stored;
    } else if (iso.group(1) != null && kind != Kind.DURATION) {
      return iso.group(1);
    }
    LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : DAY_ZERO;
    long days =
        iso.group(1) == null ? 0 : ChronoUnit.DAYS.between(zero, LocalDate.parse(iso.group(1)));
    long nanos = iso.group(2) == null ? 0 : LocalTime.parse(iso.group(2)).toNanoOfDay();
    return days >= LONGEST_DAYS
        ? stored
        : clock(Math.max(0, days) * 86_400_000 + Math.round(nanos / 1e6));
  }

  private static String clock(long millis) {
    BigDecimal seconds = BigDecimal.valueOf(millis % 60_000, 3);
    return String.format(Locale.ROOT, "%d:%02d:", millis / 3_600_000, millis / 60_000 % 60)
        + (seconds.compareTo(BigDecimal.TEN) < 0 ? "0" : "")
        + plain(seconds);
  }

  /** Of a cell that holds a number. */
  String text(String stored) {
    if (kind == Kind.NUMBER && digits == 1 && suffix.isEmpty() && isWhole(stored)) {
      return stored;
    }
    try {
      return stored.length() > LONGEST_NUMBER ? "#NUM!" : text(new BigDecimal(stored));
    } catch (NumberFormatException e) {
      return "#NUM!";
    }
  }

  /** Most numbers of a long table are whole, and need no arithmetic. */
  private static boolean isWhole(String stored) {
    boolean whole =
        !stored.isEmpty() && stored.length() <= PRECISION.getPrecision() && stored.charAt(0) != '0';
    for (int i = 0; whole && i < stored.length(); i++) {
      whole = stored.charAt(i) >= '0' && stored.charAt(i) <= '9';
    }
    return whole;
  }

  private String text(BigDecimal stored) {
    if (Math.abs((long) stored.scale()) > LARGEST_EXPONENT) {
      return "#NUM!";
    }
    BigDecimal value =
        stored.precision() > 17 || stored.scale() > 0 ? stored.round(PRECISION) : stored;
    double size = value.doubleValue();
    if (kind == Kind.PERCENT) {
      return plain(value.movePointRight(2)) + "%";
    } else if (kind == Kind.DURATION && size >= 0 && size < LONGEST_DAYS) {
      return clock(Math.round(size * 86_400_000));
    } else if (kind == Kind.DATE && size >= 0 && size <= LAST_DATE) {
      // The count from 1900 has a 29 February that never was.
      return DAY_ZERO.plusDays((long) size + (from1904 ? 1461 : -1)).toString();
    }
    String number = plain(value);
    String padded =
        digits > 1 && number.matches("\\d+")
            ? "0".repeat(Math.max(0, digits - number.length())) + number
            : number;
    return kind == Kind.NUMBER && !suffix.isEmpty() ? padded + " " + suffix : padded;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
