package jitworkbench.dsl.internal.syntax;

import org.jspecify.annotations.Nullable;

/** The units of time, shortest first. */
public enum TimeUnit {
  SECOND("sec"),
  MINUTE("min"),
  HOUR("h"),
  DAY("day"),
  WEEK("week");

  private final String keyword;

  TimeUnit(String keyword) {
    this.keyword = keyword;
  }

  public String keyword() {
    return keyword;
  }

  /** The keyword as it reads best after a number. */
  public String after(String number) {
    return compareTo(DAY) < 0 || number.equals("1") ? keyword : keyword + "s";
  }

  /** The unit that a keyword names, or null. */
  public static @Nullable TimeUnit of(String word) {
    return switch (word) {
      case "sec" -> SECOND;
      case "min" -> MINUTE;
      case "h", "hour", "hours" -> HOUR;
      case "day", "days" -> DAY;
      case "week", "weeks" -> WEEK;
      default -> null;
    };
  }
}
