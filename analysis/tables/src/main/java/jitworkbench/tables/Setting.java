package jitworkbench.tables;

import java.util.List;
import java.util.Locale;

/** Something that a table may leave open, and that the user can say. */
public enum Setting {
  /** Said through {@link Choices#columns()}. */
  COLUMN(
      Topic.TABLES,
      "Columns",
      "WHAT=HEADING",
      "",
      "Which column holds what, by its heading or letter, or none: usage=Sales, or usage=plan.csv:Sales for just one table."),
  /** Said through {@link Choices#sheets()}. */
  SHEET(Topic.TABLES, "Sheets", "NAME", "", "Read only this sheet. Repeat it for several."),
  LEAVE_OUT(
      Topic.TABLES, "Leave out the table", "NAME", "", "A file or a sheet that is not to be read."),
  LINE(
      Topic.TABLES,
      "Rows of the line",
      "NAME",
      "",
      "In a table of several lines, the one to read."),
  ROWS(
      Topic.TABLES,
      "Rows that count",
      "HEADING=WORD",
      "",
      "Read only the rows with a word in a column, as Status=Open, or only the others, as Status!=Held|Blocked."),
  SKIP_UNKNOWN(
      Topic.TABLES,
      "Skip unknown labels",
      "",
      "yes no",
      "Leave out the setups and the demand of products that the line does not make."),
  FILL_DOWN(
      Topic.TABLES,
      "Blank labels repeat",
      "",
      "yes no",
      "A blank product, family, date or From cell repeats the one above it."),
  DECIMAL(
      Topic.TABLES,
      "Decimal mark",
      "",
      "point comma",
      "The decimal mark, where a table has only numbers such as 1,500."),
  SEPARATOR(
      Topic.TABLES,
      "Separator",
      "CHARACTER",
      "comma semicolon tab pipe",
      "What parts the cells: comma, semicolon, tab, pipe or any character."),
  ENCODING(
      Topic.TABLES,
      "Encoding",
      "NAME",
      "windows-1252 windows-1250 windows-1251 IBM850 x-MacRoman Shift_JIS GBK",
      "The encoding of text that is not Unicode (default: windows-1252)."),
  FORMULAS(
      Topic.TABLES,
      "Stale formulas count as",
      "",
      "saved",
      "Take the saved values of formulas, though their workbook calls them out of date."),

  RATE_UNIT(
      Topic.UNITS,
      "Rates are per",
      "UNIT",
      "h min sec shift day week month year",
      "What rates without a unit are per: sec, min, h, shift, day, week, month or year."),
  USAGE_UNIT(
      Topic.UNITS,
      "Usage is per",
      "UNIT",
      "h min sec shift day week month year",
      "The same for the usage alone, and the length of periods that are only numbered."),
  CYCLE_UNIT(
      Topic.UNITS, "Cycle times are in", "", "sec min h", "The unit of cycle times without one."),
  UNIT(
      Topic.UNITS,
      "Quantities are in",
      "UNIT",
      "pcs kg t litres cases pallets",
      "What quantities without a unit count, such as pcs or kg."),
  LEVEL_UNIT(
      Topic.UNITS,
      "Levels are in",
      "UNIT",
      "pcs cards pallets cases days",
      "The same for capacities, thresholds and stock alone, such as cards or days."),
  TITLE_SCALE(
      Topic.UNITS,
      "A scale in a title",
      "",
      "apply ignore",
      "Whether a title such as 'in thousands' holds for all quantities in its table."),
  FRACTIONS(
      Topic.UNITS,
      "Numbers up to 1 are",
      "",
      "shares literal",
      "Whether a level or a scrap rate such as 0.6 means 60%."),

  SHIFT(Topic.CALENDAR, "A shift lasts", "TIME", "8h", "The working time of a shift, such as 8h."),
  DAY(
      Topic.CALENDAR,
      "A day lasts",
      "TIME",
      "8h 16h 24h",
      "The working time of a day (default: 24h)."),
  WEEK(
      Topic.CALENDAR,
      "A week lasts",
      "TIME",
      "5days 6days 7days",
      "The working time of a week (default: 7days)."),
  MONTH(
      Topic.CALENDAR,
      "A month lasts",
      "TIME",
      "21days 30days",
      "The working time of a month, such as 21days."),
  YEAR(
      Topic.CALENDAR,
      "A year lasts",
      "TIME",
      "250days 365days",
      "The working time of a year, such as 250days."),

  STORE(
      Topic.STOCK,
      "Stock of the store",
      "NAME|all",
      "all",
      "The store whose stock counts. Repeat it to add several up."),
  MISSING_STOCK(
      Topic.STOCK,
      "Stock not listed is",
      "",
      "0 full keep",
      "The stock of a product that a stock list lacks. A line that exists can keep its own."),
  NEGATIVE_STOCK(
      Topic.STOCK, "Negative stock is", "", "0", "Count a negative stock as an empty buffer."),
  OVERSTOCK(
      Topic.STOCK,
      "Overstock",
      "",
      "full raise",
      "Count a stock above the capacity as full, or raise the capacity to it."),

  HISTORY(
      Topic.DEMAND,
      "Numbers by date are",
      "",
      "demand",
      "Take numbers by date as demand, though their title speaks of stock or output."),
  DATES(
      Topic.DEMAND,
      "Order in dates",
      "",
      "dmy mdy ymd",
      "The order of day, month and year, where the dates do not show it."),
  SINCE(
      Topic.DEMAND,
      "History since",
      "DATE",
      "",
      "The first day of a history that counts, like 2027-03-01."),
  UNTIL(Topic.DEMAND, "History until", "DATE", "", "The last day of a history that counts."),
  GAPS(
      Topic.DEMAND,
      "Gaps in a history",
      "",
      "zero skip",
      "Whether a long time without any order had no demand, or is left out of the mean."),
  RETURNS(
      Topic.DEMAND,
      "Negative orders",
      "",
      "ignore subtract draws",
      "Negative quantities are returns to ignore or subtract, or the draws of a ledger."),
  MISSING_USAGE(
      Topic.DEMAND,
      "Usage not listed is",
      "",
      "0",
      "A product for which no table has a demand has none."),

  SETUP_UNIT(
      Topic.SETUPS,
      "Setup times are in",
      "UNIT",
      "min h sec day h:mm m:ss excel",
      "The unit of setup times without one: sec, min, h, day, h:mm, m:ss, or excel for fractions of 24 h."),
  MISSING_SETUP(
      Topic.SETUPS,
      "Pairs with no time",
      "TIME",
      "forbidden 0 60min",
      "What a pair with no time takes, such as 45min, or forbidden."),
  MIRROR(
      Topic.SETUPS,
      "Same time both ways",
      "",
      "yes no",
      "A pair with no time takes that of the other direction."),
  FROM(
      Topic.SETUPS,
      "Matrix changes from",
      "",
      "rows columns",
      "Where a matrix has the product that ran before."),
  STAND_IN(
      Topic.SETUPS,
      "Stand-ins start at",
      "N|none",
      "999 9999 none",
      "Setup times of N or more stand for a pair that never runs."),
  PRIORITY(
      Topic.SETUPS,
      "Priority that wins",
      "",
      "lowest highest",
      "Which priority wins among the rules for a pair (default: lowest)."),
  TWINS(
      Topic.SETUPS,
      "Near-twin families",
      "",
      "same apart",
      "Whether families that differ by a slip of the pen are one."),
  LAST(
      Topic.SETUPS,
      "Now set up for",
      "PRODUCT",
      "",
      "The product that the line is set up for now.");

  /** What a setting is about. */
  public enum Topic {
    TABLES,
    UNITS,
    CALENDAR,
    STOCK,
    DEMAND,
    SETUPS;

    public String label() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

  private final Topic topic;
  private final String label;
  private final String placeholder;
  private final String values;
  private final String help;

  Setting(Topic topic, String label, String placeholder, String values, String help) {
    this.topic = topic;
    this.label = label;
    this.placeholder = placeholder;
    this.values = values;
    this.help = help;
  }

  public Topic topic() {
    return topic;
  }

  /** Its flag on the command line. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name in a dialog. */
  public String label() {
    return label;
  }

  /** What stands for its value in a manual, such as {@code TIME} or {@code point|comma}. */
  public String placeholder() {
    return placeholder.isEmpty() ? values.replace(' ', '|') : placeholder;
  }

  /** What it says, in a sentence or two. */
  public String help() {
    return help;
  }

  /** Whether it is said through {@link Choices#settings()}. */
  public boolean isTyped() {
    return this != COLUMN && this != SHEET;
  }

  /** Whether its flag takes no value, and means yes. */
  public boolean isSwitch() {
    return values.equals("yes no");
  }

  /** Whether it may have several values. */
  public boolean isRepeated() {
    return !isTyped() || this == LINE || this == ROWS || this == STORE || this == LEAVE_OUT;
  }

  /** Whether it can bear on a table of which just the stock is read. */
  public boolean isOfStock() {
    return switch (topic) {
      case TABLES -> this != SKIP_UNKNOWN;
      case UNITS -> this != USAGE_UNIT && this != CYCLE_UNIT;
      case CALENDAR -> this != DAY && this != WEEK;
      case STOCK -> true;
      case DEMAND -> this == DATES || this == SINCE || this == UNTIL;
      case SETUPS -> false;
    };
  }

  /** Values to offer; times and names may be any others too. */
  public List<String> usualValues() {
    return values.isEmpty() ? List.of() : List.of(values.split(" ", -1));
  }
}
