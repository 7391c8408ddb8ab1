package jitworkbench.cli.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.tables.Choices;
import jitworkbench.tables.Column;
import jitworkbench.tables.Setting;
import picocli.CommandLine.Option;

/** The flags that say what a table does not. */
final class ImportOptions {
  private final Map<Setting, String> settings = new EnumMap<>(Setting.class);

  @Option(
      names = "--column",
      order = 1,
      paramLabel = "WHAT=HEADING",
      description =
          "Which column holds what, by its heading or letter, or none: usage=Sales. WHAT is product, family, production, usage, capacity, threshold, initial, cycle-time, setup, description, from, to, time, unit or line.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--sheet",
      order = 2,
      paramLabel = "NAME",
      description = "Read only this sheet. Repeat it for several.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--rate-unit",
      order = 3,
      paramLabel = "UNIT",
      description =
          "What rates without a unit are per: sec, min, h, shift, day, week, month or year.")
  void rateUnit(String value) {
    settings.put(Setting.RATE_UNIT, value);
  }

  @Option(
      names = "--usage-unit",
      order = 4,
      paramLabel = "UNIT",
      description = "The same for the usage alone.")
  void usageUnit(String value) {
    settings.put(Setting.USAGE_UNIT, value);
  }

  @Option(
      names = "--setup-unit",
      order = 5,
      paramLabel = "UNIT",
      description =
          "The unit of setup times without one: sec, min, h, day, h:mm, m:ss, or excel for fractions of 24 h.")
  void setupUnit(String value) {
    settings.put(Setting.SETUP_UNIT, value);
  }

  @Option(
      names = "--decimal",
      order = 6,
      paramLabel = "point|comma",
      description = "The decimal mark, where a table has only numbers such as 1,500.")
  void decimal(String value) {
    settings.put(Setting.DECIMAL, value);
  }

  @Option(
      names = "--missing-setup",
      order = 7,
      paramLabel = "TIME",
      description = "What a pair with no time takes, such as 45min, or forbidden.")
  void missingSetup(String value) {
    settings.put(Setting.MISSING_SETUP, value);
  }

  @Option(
      names = "--mirror",
      order = 8,
      description = "A pair with no time takes that of the other direction.")
  void mirror(boolean on) {
    settings.put(Setting.MIRROR, on ? "yes" : "no");
  }

  @Option(
      names = "--from",
      order = 9,
      paramLabel = "rows|columns",
      description = "Where a matrix has the product that ran before.")
  void from(String value) {
    settings.put(Setting.FROM, value);
  }

  @Option(
      names = "--stand-in",
      order = 10,
      paramLabel = "N|none",
      description = "Setup times of N or more stand for a pair that never runs.")
  void standIn(String value) {
    settings.put(Setting.STAND_IN, value);
  }

  @Option(
      names = "--fractions",
      order = 11,
      paramLabel = "shares|literal",
      description = "Whether a level such as 0.6 means 60%% of the capacity.")
  void fractions(String value) {
    settings.put(Setting.FRACTIONS, value);
  }

  @Option(
      names = "--skip-unknown",
      order = 12,
      description = "Leave out the setups of products that the line does not make.")
  void skipUnknown(boolean on) {
    settings.put(Setting.SKIP_UNKNOWN, on ? "yes" : "no");
  }

  @Option(
      names = "--fill-down",
      order = 13,
      description = "A blank family or From cell repeats the one above it.")
  void fillDown(boolean on) {
    settings.put(Setting.FILL_DOWN, on ? "yes" : "no");
  }

  @Option(
      names = "--shift",
      order = 14,
      paramLabel = "TIME",
      description = "The working time of a shift, such as 8h.")
  void shift(String value) {
    settings.put(Setting.SHIFT, value);
  }

  @Option(
      names = "--day",
      order = 15,
      paramLabel = "TIME",
      description = "That of a day (default: 24h).")
  void day(String value) {
    settings.put(Setting.DAY, value);
  }

  @Option(
      names = "--week",
      order = 16,
      paramLabel = "TIME",
      description = "That of a week (default: 7days).")
  void week(String value) {
    settings.put(Setting.WEEK, value);
  }

  @Option(
      names = "--month",
      order = 17,
      paramLabel = "TIME",
      description = "That of a month, such as 21days.")
  void month(String value) {
    settings.put(Setting.MONTH, value);
  }

  @Option(
      names = "--year",
      order = 18,
      paramLabel = "TIME",
      description = "That of a year, such as 250days.")
  void year(String value) {
    settings.put(Setting.YEAR, value);
  }

  @Option(
      names = "--line",
      order = 19,
      paramLabel = "NAME",
      description = "In a table of several lines, the one to read.")
  void line(String value) {
    settings.put(Setting.LINE, value);
  }

  @Option(
      names = "--last",
      order = 20,
      paramLabel = "PRODUCT",
      description = "The product that the line is set up for now.")
  void last(String value) {
    settings.put(Setting.LAST, value);
  }

  @Option(
      names = "--separator",
      order = 21,
      paramLabel = "CHARACTER",
      description = "What parts the cells: comma, semicolon, tab, pipe or any character.")
  void separator(String value) {
    settings.put(Setting.SEPARATOR, value);
  }

  @Option(
      names = "--encoding",
      order = 22,
      paramLabel = "NAME",
      description = "The encoding of text that is not Unicode (default: windows-1252).")
  void encoding(String value) {
    settings.put(Setting.ENCODING, value);
  }

  Choices choices() {
    Map<Column, String> chosen = new EnumMap<>(Column.class);
    String words = Stream.of(Column.values()).map(Column::keyword).collect(Collectors.joining("|"));
    for (String list : columns) {
      // A heading may hold commas, so only one before the next WHAT= parts two choices.
      for (String pair : list.split("(?i),(?=\\s*(" + words + ")=)", -1)) {
        String[] sides = pair.split("=", 2);
        Column column =
            Stream.of(Column.values())
                .filter(
                    known ->
                        sides.length == 2 && known.keyword().equalsIgnoreCase(sides[0].strip()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new Refusal(
                            "--column has '%s'. Write it like usage=Sales, with one of these in front: %s."
                                .formatted(pair, words.replace("|", ", "))));
        if (chosen.put(column, sides[1].strip()) != null) {
          throw new Refusal("--column gives " + column.keyword() + " twice. Give it once.");
        }
      }
    }
    return new Choices(settings, chosen, sheets);
  }
}
