package jitworkbench.tables;

import java.util.List;
import java.util.Locale;

/** Something that a table may leave open, and that the user can say. */
public enum Setting {
  RATE_UNIT("Rates are per", "h min sec shift day week month year"),
  USAGE_UNIT("Usage is per", "h min sec shift day week month year"),
  SETUP_UNIT("Setup times are in", "min h sec day h:mm m:ss excel"),
  DECIMAL("Decimal mark", "point comma"),
  MISSING_SETUP("Pairs with no time", "forbidden 0 60min"),
  MIRROR("Same time both ways", "yes no"),
  FROM("Matrix changes from", "rows columns"),
  STAND_IN("Stand-ins start at", "999 9999 none"),
  FRACTIONS("Levels up to 1 are", "shares literal"),
  SKIP_UNKNOWN("Skip unknown labels", "yes no"),
  FILL_DOWN("Blank labels repeat", "yes no"),
  SHIFT("A shift lasts", "8h"),
  DAY("A day lasts", "8h 16h 24h"),
  WEEK("A week lasts", "5days 6days 7days"),
  MONTH("A month lasts", "21days 30days"),
  YEAR("A year lasts", "250days 365days"),
  LINE("Rows of the line", ""),
  LAST("Now set up for", ""),
  SEPARATOR("Separator", "comma semicolon tab pipe"),
  ENCODING("Encoding", "windows-1252 windows-1250 windows-1251 IBM850 x-MacRoman Shift_JIS GBK"),

  /** Said through {@link Choices#columns()}. */
  COLUMN("Columns", ""),

  /** Said through {@link Choices#sheets()}. */
  SHEET("Sheets", "");

  private final String label;
  private final String values;

  Setting(String label, String values) {
    this.label = label;
    this.values = values;
  }

  /** Its flag on the command line. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name in a dialog. */
  public String label() {
    return label;
  }

  /** Whether it is said as one value, through {@link Choices#settings()}. */
  public boolean isTyped() {
    return this != COLUMN && this != SHEET;
  }

  /** Values to offer; times and names may be any others too. */
  public List<String> usualValues() {
    return values.isEmpty() ? List.of() : List.of(values.split(" ", -1));
  }
}
