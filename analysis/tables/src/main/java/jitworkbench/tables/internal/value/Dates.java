package jitworkbench.tables.internal.value;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.file.Grid;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one table, which all follow one order of day, month and year. */
public final class Dates {
  /** What one date stands for. */
  public enum Grain {
    DAY,
    WEEK,
    MONTH,
    QUARTER,
    YEAR,
    /** Numbered, and of a length that only the user knows. */
    PERIOD;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How a date is tied to the calendar. */
  public enum Tie {
    DATED,
    /** It has no year, and is laid into {@link Dates#ANY_YEAR}. */
    YEARLESS,
    /** It only counts days or periods, each of which is laid on a day. */
    COUNTED
  }

  /** A period of a history, from its first day. */
  public record Stamp(LocalDate start, Grain grain, Tie tie) {
    /** The day after its last. */
    public LocalDate end() {
      return switch (grain) {
        case DAY, PERIOD -> start.plusDays(1);
        case WEEK -> start.plusWeeks(1);
        case MONTH -> start.plusMonths(1);
        case QUARTER -> start.plusMonths(3);
        case YEAR -> start.plusYears(1);
      };
    }
  }

  private enum Order {
    DMY,
    MDY,
    YMD
  }

  /** A year that starts on a Monday, and has 365 days. */
  static final LocalDate ANY_YEAR = LocalDate.of(2001, 1, 1);

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private final @Nullable Grain heading;
  private final Order order;

  /** Whether the 27 of Mar-27 is a year. */
  private final boolean shortIsYear;

  private Dates(@Nullable Grain heading, Order order, boolean shortIsYear) {
    this.heading = heading;
    this.order = order;
    this.shortIsYear = shortIsYear;
  }

  /**
   * Whether a text may be a date.
   *
   * @param bare whether a lone number counts, which only its place can make one
   */
  public static boolean isDate(String text, boolean bare) {
    DateSpelling spelling = DateSpelling.of(text);
    return spelling != null && (bare || !spelling.isBare()) && mayBe(spelling);
  }

  /** Whether it is written as a date, and cannot be a number. */
  public static boolean isPlainlyDate(String text) {
    return isDate(text, false) && !Numbers.isNumber(text);
  }

  /** Whether it is a date in some order. */
  private static boolean mayBe(DateSpelling spelling) {
    return Stream.of(Order.values())
            .anyMatch(order -> new Dates(null, order, false).stamp(spelling) != null)
        || new Dates(null, Order.MDY, true).stamp(spelling) != null
        || (spelling.isBare() && new Dates(Grain.WEEK, Order.YMD, false).stamp(spelling) != null);
  }

  /**
   * Reads some cells, or stops at one that is no date or may be two.
   *
   * @param heading what the heading over them says that they count
   */
  public static List<Stamp> read(Job job, Grid grid, List<Cell> cells, @Nullable Grain heading) {
    List<DateSpelling> spellings = new ArrayList<>();
    for (Cell cell : cells) {
      DateSpelling spelling = DateSpelling.of(grid.known(cell).text());
      if (spelling == null) {
        throw noDate(grid, cell);
      }
      spellings.add(spelling);
    }
    boolean shortIsYear = shortIsYear(spellings);
    Grain grain = grain(job, grid, cells.get(0), spellings, heading);
    Function<Order, List<@Nullable Stamp>> reading =
        order ->
            spellings.stream()
                .<@Nullable Stamp>map(new Dates(grain, order, shortIsYear)::stamp)
                .toList();
    List<@Nullable Stamp> dayFirst = reading.apply(Order.DMY);
    List<@Nullable Stamp> monthFirst = reading.apply(Order.MDY);
    String said = job.word(Setting.DATES);
    List<@Nullable Stamp> stamps =
        said.isEmpty() ? dayFirst : reading.apply(Order.valueOf(said.toUpperCase(Locale.ROOT)));
    if (said.isEmpty() && !dayFirst.contains(null) && !monthFirst.contains(null)) {
      for (int i = 0; i < cells.size(); i++) {
        if (!Objects.equals(dayFirst.get(i), monthFirst.get(i)) && !spellings.get(i).dotted()) {
          throw new Stop(
              grid.at(cells.get(i))
                  + cells.get(i).quoted()
                  + " may have the day first or the month first, and no date in the table tells which.",
              Setting.DATES,
              "dmy",
              "mdy");
        }
      }
    } else if (stamps.contains(null)) {
      // What the table itself shows counts before what was said for all tables.
      List<@Nullable Stamp> likeliest =
          Collections.max(
              List.of(dayFirst, monthFirst),
              Comparator.comparingInt(all -> all.contains(null) ? all.indexOf(null) : all.size()));
      if (likeliest.contains(null)) {
        throw noDate(grid, cells.get(likeliest.indexOf(null)));
      }
      stamps = likeliest;
    }
    return stamps.stream().map(Objects::requireNonNull).toList();
  }

  private static Stop noDate(Grid grid, Cell cell) {
    return new Stop(
        grid.at(cell)
            + cell.quoted()
            + " is no date, or not one in the order of those before it. Write it like 2027-03-31, or pick the column of the dates.",
        Setting.COLUMN,
        "date=HEADING");
  }

  /** What the dates count. 202703 and its like may be months or weeks, unless the heading says. */
  private static @Nullable Grain grain(
      Job job, Grid grid, Cell first, List<DateSpelling> spellings, @Nullable Grain heading) {
    if (heading == Grain.WEEK
        || heading == Grain.MONTH
        || !spellings.stream()
            .allMatch(one -> one.isBare() && one.numbers().get(0).length() == 6)) {
      return heading;
    }

    Set<Integer> numbers = spellings.stream().map(one -> one.number(0)).collect(Collectors.toSet());
    Period said = Period.said(job, Setting.USAGE_UNIT);
    if (numbers.stream().anyMatch(number -> number % 100 > 12)) {
      return Grain.WEEK;
    } else if (numbers.stream()
        .anyMatch(number -> number % 100 == 12 && numbers.contains(number + 89))) {
      // The first of the next year follows the twelfth.
      return Grain.MONTH;
    } else if (said != Period.WEEK && said != Period.MONTH) {
      throw new Stop(
          grid.at(first)
              + first.quoted()
              + " may be a week or a month of its year, and no other date tells which.",
          Setting.USAGE_UNIT,
          "week",
          "month");
    }
    return said == Period.WEEK ? Grain.WEEK : Grain.MONTH;
  }

  /** Jan-27 and Feb-27 are months, but Jan-26 and Jan-27 are days. */
  private static boolean shortIsYear(List<DateSpelling> spellings) {
    List<DateSpelling> all = spellings.stream().filter(DateSpelling::isShort).toList();
    Set<Integer> months =
        all.stream()
            .map(one -> one.month() > 0 ? one.month() : one.number(0))
            .collect(Collectors.toSet());
    Set<Integer> others =
        all.stream().map(one -> one.number(one.numbers().size() - 1)).collect(Collectors.toSet());
    return !all.isEmpty()
        && months.size() >= others.size()
        && Collections.min(others) > 12
        && Collections.max(others) - Collections.min(others) < others.size();
  }

  private @Nullable Stamp stamp(DateSpelling text) {
    try {
      if (text.numbers().isEmpty()) {
        return text.month() > 0
            ? new Stamp(ANY_YEAR.withMonth(text.month()), Grain.MONTH, Tie.YEARLESS)
            : counted(text.weekday(), Grain.DAY);
      } else if (text.month() > 0) {
        return named(text);
      }
      Grain grain = text.marker() != null ? text.marker() : heading;
      return switch (text.numbers().size()) {
        case 1 -> single(text, grain);
        case 2 -> pair(text, grain);
        default -> triple(text);
      };
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  private Stamp named(DateSpelling text) {
    if (text.numbers().size() == 2) {
      int yearAt = text.yearAt() >= 0 ? text.yearAt() : order == Order.YMD ? 0 : 1;
      return day(text.number(yearAt), text.month(), text.number(1 - yearAt));
    }
    return text.yearAt() == 0 || shortIsYear
        ? within(text.number(0), Grain.MONTH, text.month())
        : yearless(text.month(), text.number(0));
  }

  private static Stamp single(DateSpelling text, @Nullable Grain grain) {
    int number = text.number(0);
    int digits = text.numbers().get(0).length();
    if (digits == 8) {
      return day(number / 10_000, number / 100 % 100, number % 100);
    } else if (digits == 6) {
      return within(number / 100, grain == Grain.WEEK ? grain : Grain.MONTH, number % 100);
    } else if (digits == 5 && number > 30_000 && number < 70_000) {
      return new Stamp(SERIAL_ZERO.plusDays(number), Grain.DAY, Tie.DATED);
    } else if (digits > 4) {
      throw new DateTimeException("Too long");
    } else if (grain == null && number >= 1990 && number <= 2100) {
      return new Stamp(LocalDate.of(number, 1, 1), Grain.YEAR, Tie.DATED);
    }
    return switch (grain == null ? Grain.PERIOD : grain) {
      case WEEK -> new Stamp(ANY_YEAR.plusWeeks(number - 1L), Grain.WEEK, Tie.YEARLESS);
      case MONTH -> new Stamp(ANY_YEAR.plusMonths(number - 1L), Grain.MONTH, Tie.YEARLESS);
      case QUARTER -> new Stamp(ANY_YEAR.plusMonths(3L * number - 3), Grain.QUARTER, Tie.YEARLESS);
      case DAY -> counted(number, Grain.DAY);
      case YEAR, PERIOD -> counted(number, Grain.PERIOD);
    };
  }

  private Stamp pair(DateSpelling text, @Nullable Grain grain) {
    if (text.isShort() && !shortIsYear) {
      return order == Order.DMY
          ? yearless(text.number(1), text.number(0))
          : yearless(text.number(0), text.number(1));
    }
    int yearAt = text.yearAt() >= 0 ? text.yearAt() : order == Order.YMD ? 0 : 1;
    return within(
        text.number(yearAt),
        grain == Grain.WEEK || grain == Grain.QUARTER ? grain : Grain.MONTH,
        text.number(1 - yearAt));
  }

  private Stamp triple(DateSpelling text) {
    if (text.yearAt() == 0 || (text.yearAt() < 0 && order == Order.YMD)) {
      return day(text.number(0), text.number(1), text.number(2));
    } else if (order == Order.YMD) {
      throw new DateTimeException("The year is not first");
    }
    int monthAt = order == Order.DMY ? 1 : 0;
    return day(text.number(2), text.number(monthAt), text.number(1 - monthAt));
  }

  private static Stamp counted(int number, Grain grain) {
    return new Stamp(ANY_YEAR.plusDays(number - 1L), grain, Tie.COUNTED);
  }

  private static Stamp yearless(int month, int day) {
    return new Stamp(
        ANY_YEAR.withMonth(month).withDayOfMonth(month == 2 && day == 29 ? 28 : day),
        Grain.DAY,
        Tie.YEARLESS);
  }

  private static Stamp day(int year, int month, int day) {
    return new Stamp(LocalDate.of(full(year), month, day), Grain.DAY, Tie.DATED);
  }

  /** Weeks are those of ISO 8601, whose first has 4 January. */
  private static Stamp within(int year, Grain grain, int number) {
    if (grain == Grain.WEEK) {
      IsoFields.WEEK_OF_WEEK_BASED_YEAR
          .range()
          .checkValidValue(Math.max(1, number), IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      return new Stamp(
          LocalDate.of(full(year), 1, 4).with(DayOfWeek.MONDAY).plusWeeks(number - 1L),
          grain,
          Tie.DATED);
    }
    return new Stamp(
        LocalDate.of(full(year), grain == Grain.QUARTER ? 3 * number - 2 : number, 1),
        grain,
        Tie.DATED);
  }

  private static int full(int year) {
    if (year > 9999 || (year >= 100 && year < 1800)) {
      throw new DateTimeException("No year of a history");
    }
    return year >= 100 ? year : year < 80 ? 2000 + year : 1900 + year;
  }
}
