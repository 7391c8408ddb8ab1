package jitworkbench.tables.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jitworkbench.tables.Column;
import jitworkbench.tables.internal.Vocabulary;
import jitworkbench.tables.internal.value.Measure;
import jitworkbench.tables.internal.value.Period;
import jitworkbench.tables.internal.value.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a heading stands for. Every word of it must be understood: as part of a name, of a
 * unit that fits that name, or as an idle word. "Demand variance" is no demand, "Reorder quantity"
 * no reorder point, and "Usage per case" no rate.
 */
public final class Headings {
  /** How a name is meant, with its rank: a column gives way to one of a lower rank. */
  public enum Sense {
    SURE(0),
    WEAK(1),
    /** Several products in one cell. */
    LIST(0),
    /** A time that is for one piece. */
    PIECE(0),
    /** A time that is for a batch, if the table has one. */
    RUN(0),
    /** A forecast, which beside the stock on hand is a projected stock. */
    PROJECTED(1),
    /** A reorder point if it is the lower end of a min-max rule; else it may be safety stock. */
    LOWER(1),
    /** Safety stock as often as a reorder point. */
    FLOOR(2),
    /** A day, which may be that of a week or a month in another column. */
    DAY(2),
    /** Says yes where the column's name would say no. */
    NEGATED(0),
    /** Only its unit tells what it is. */
    UNIT(2);

    private final int rank;

    Sense(int rank) {
      this.rank = rank;
    }
  }

  /** What a heading stands for. */
  public record Match(Column column, Sense sense, Unit unit) {
    /** A level in time gives way to one in pieces. */
    public int rank() {
      return sense.rank + (isLevel(column) && unit.time() != null ? 2 : 0);
    }
  }

  private record Name(@Nullable Column column, Sense sense) {}

  private static final int LONGEST_HEADING = 120;
  private static final int MOST_LOOSE_WORDS = 9;
  private static final Set<String> IDLE = Vocabulary.set("idle.all");
  private static final Set<String> AMOUNT = Vocabulary.set("idle.amount");
  private static final Set<String> MEAN = Vocabulary.set("idle.mean");
  private static final Pattern RECORD_PART =
      Pattern.compile(
          "(?i)^(PART) ?/|(?<= )\\((PART)\\)$"
              .replace("PART", String.join("|", Vocabulary.set("words.record-part"))));
  private static final Set<Column> TIMES =
      EnumSet.of(Column.SETUP, Column.CLEANUP, Column.TIME, Column.CYCLE_TIME);
  private static final Map<String, Name> NAMES = names();

  private Headings() {}

  private static Map<String, Name> names() {
    Map<String, Name> names = new HashMap<>();
    Map<String, Name> inAnyOrder = new HashMap<>();
    Vocabulary.section("column")
        .forEach(
            (key, entries) -> {
              String[] parts = key.split("\\.", -1);
              Name name =
                  parts.length == 1
                      ? new Name(null, Sense.SURE)
                      : new Name(
                          Column.of(parts[0]).orElseThrow(),
                          Sense.valueOf(parts[1].toUpperCase(Locale.ROOT)));
              for (String entry : entries) {
                List<String> words = Vocabulary.words(entry);
                Name before = names.put(String.join("", words), name);
                if (before != null && !before.equals(name)) {
                  throw new IllegalStateException("The vocabulary has '" + entry + "' twice.");
                }
                // "Quantity, pallet" is not a pallet's quantity, nor "rate per hour" an hour rate.
                if (name.column() != Column.PACK
                    && (name.column() != null || Period.of(words.get(0)) == null)) {
                  inAnyOrder.putIfAbsent(sorted(words), name);
                }
              }
            });
    inAnyOrder.forEach(names::putIfAbsent);
    return names;
  }

  private static String sorted(List<String> words) {
    return String.join(" ", words.stream().sorted().toList());
  }

  private static @Nullable Name named(List<String> words) {
    Name name = NAMES.getOrDefault(String.join("", words), NAMES.get(sorted(words)));
    return name != null || !words.contains("minimum")
        ? name
        : named(words.stream().map(word -> word.equals("minimum") ? "min" : word).toList());
  }

  /** Null unless all of it is understood. Of several readings, that with the longest name wins. */
  static @Nullable Match match(String heading) {
    if (heading.length() > LONGEST_HEADING || heading.codePoints().noneMatch(Character::isLetter)) {
      return null;
    }
    List<String> words = wordsOf(heading);
    List<Integer> loose =
        IntStream.range(0, words.size())
            .filter(i -> Unit.mayHave(words.get(i)) || isIdle(words.get(i)))
            .boxed()
            .toList();
    if (loose.size() > MOST_LOOSE_WORDS) {
      return null;
    }
    for (int mask :
        IntStream.range(0, 1 << loose.size())
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .toList()) {
      List<String> name = new ArrayList<>();
      List<String> others = new ArrayList<>();
      for (int i = 0; i < words.size(); i++) {
        (loose.contains(i) && (mask >> loose.indexOf(i) & 1) == 1 ? others : name)
            .add(words.get(i));
      }
      Name known = name.isEmpty() ? null : named(name);
      if (known != null && known.column() == null) {
        return null;
      }
      Match match = known == null && !name.isEmpty() ? null : fitting(known, others, words);
      if (match != null) {
        return match;
      }
    }
    return shareOfCapacity(heading);
  }

  /**
   * Without the name of the part of a record that an export adds, and without "number of" for
   * cards.
   */
  private static List<String> wordsOf(String heading) {
    List<String> words = Unit.words(RECORD_PART.matcher(heading).replaceFirst(""));
    Measure counted =
        words.size() > 2 && words.subList(0, 2).equals(List.of("number", "of"))
            ? Measure.of(words.get(2))
            : null;
    return Measure.CARDS.equals(counted) ? words.subList(2, words.size()) : words;
  }

  /** As "Threshold (% of capacity)". */
  private static @Nullable Match shareOfCapacity(String heading) {
    String shorter = heading.replaceFirst("(?i)(%|percent)\\W*(of\\W+)?(capacity|max)\\b", "%");
    return shorter.length() < heading.length() ? match(shorter) : null;
  }

  private static boolean isIdle(String word) {
    return IDLE.contains(word) || AMOUNT.contains(word) || MEAN.contains(word);
  }

  private static @Nullable Match fitting(
      @Nullable Name name, List<String> others, List<String> all) {
    Unit unit = Unit.of(others.stream().filter(word -> !isIdle(word)).toList());
    Column column = name == null ? byUnit(unit) : name.column();
    if (column == Column.CAPACITY && unit.per() != null) {
      return fitting(new Name(Column.PRODUCTION, Sense.WEAK), others, all);
    }
    if (column == null
        || !unit.rest().isEmpty()
        || (others.stream().anyMatch(MEAN::contains) && !mayBeMean(column))
        || (others.stream().anyMatch(AMOUNT::contains) && !isAmount(column))
        || (mayBeMinimum(all, column) && others.contains("min"))) {
      return null;
    }
    Unit meant = meant(column, withNamedUnit(column, unit, all));
    return fits(column, meant)
        ? new Match(column, name == null ? Sense.UNIT : name.sense(), meant)
        : null;
  }

  /** "Time in mins" has its unit in its name. */
  private static Unit withNamedUnit(Column column, Unit unit, List<String> words) {
    return column == Column.CYCLE_TIME && unit.isNone() && words.contains("mins")
        ? Unit.of("min")
        : unit;
  }

  private static @Nullable Column byUnit(Unit unit) {
    Measure each = unit.each();
    if (unit.time() != null) {
      return each != null ? Column.CYCLE_TIME : null;
    } else if (unit.per() != null) {
      return unit.measure() != null ? Column.PRODUCTION : null;
    } else if (each != null && each.isPackage()) {
      return each.equals(Measure.CYCLES)
          ? Column.CAVITIES
          : each.equals(Measure.BATCHES) ? Column.BATCH : Column.PACK;
    } else if (each != null || unit.measure() == null) {
      return null;
    }
    return Measure.CARDS.equals(unit.measure()) ? Column.CAPACITY : Column.QUANTITY;
  }

  /** Beside a quantity, "min" is minutes only in a rate such as "pcs/min" or "pcs_min". */
  private static boolean mayBeMinimum(List<String> words, Column column) {
    int at = words.indexOf("min");
    boolean inRate =
        at > 0 && (words.get(at - 1).equals("per") || Measure.of(words.get(at - 1)) != null);
    return isLevel(column) || (isRate(column) && !inRate && !words.contains("per"));
  }

  /** In a rate, "kg day" is kg per day. */
  private static Unit meant(Column column, Unit unit) {
    return isRate(column)
            && unit.per() == null
            && unit.each() == null
            && unit.time() != null
            && (unit.measure() != null || unit.time().compareTo(Period.H) >= 0)
        ? unit.timed(unit.time(), null)
        : unit;
  }

  private static boolean fits(Column column, Unit unit) {
    boolean timeless = !unit.isTimed();
    boolean whole = unit.each() == null && !unit.percent();
    return switch (column) {
      case PRODUCTION -> !unit.percent() && (unit.each() == null) == (unit.time() == null);
      case USAGE, QUANTITY -> whole && unit.time() == null;
      case CAPACITY, THRESHOLD, INITIAL, SAFETY ->
          unit.per() == null && unit.each() == null && (timeless || unit.measure() == null);
      case MINIMUM, MULTIPLE, MAXIMUM, LOT -> whole && unit.per() == null;
      case CYCLE_TIME -> unit.per() == null && !unit.percent();
      case SETUP, CLEANUP, TIME -> whole && unit.per() == null && unit.measure() == null;
      case HOURS, DOWNTIME -> unit.measure() == null && unit.each() == null;
      case OEE, AVAILABILITY, PERFORMANCE, YIELD, SCRAP ->
          timeless && unit.measure() == null && unit.each() == null;
      case CAVITIES, BATCH, PACK -> timeless && !unit.percent();
      case PRODUCT,
          FAMILY,
          DESCRIPTION,
          FROM,
          TO,
          UNIT,
          LINE,
          STORE,
          DATE,
          YEAR,
          DAY,
          PRIORITY,
          ALLOWED,
          IGNORE ->
          unit.isNone();
    };
  }

  public static boolean isTime(@Nullable Column column) {
    return TIMES.contains(column);
  }

  public static boolean isLevel(Column column) {
    return column == Column.CAPACITY || column == Column.THRESHOLD || column == Column.INITIAL;
  }

  private static boolean isRate(Column column) {
    return column == Column.PRODUCTION || column == Column.USAGE || column == Column.QUANTITY;
  }

  private static boolean mayBeMean(Column column) {
    return !isLevel(column) && column != Column.QUANTITY;
  }

  private static boolean isAmount(Column column) {
    return isLevel(column)
        || isRate(column)
        || column == Column.PACK
        || column == Column.BATCH
        || column == Column.CAVITIES
        || EnumSet.range(Column.SAFETY, Column.LOT).contains(column);
  }

  /** The unit of a heading that the user has chosen, as far as it is understood. */
  static Unit unit(String heading, Column column) {
    Match match = match(heading);
    if (match != null && (match.column() == column || fits(column, match.unit()))) {
      return match.column() == column
              || !match.unit().isNone()
              || !(isRate(column) || isTime(column))
          ? match.unit()
          : meant(column, Unit.of(heading));
    }
    List<String> words = new ArrayList<>(Unit.words(heading));
    if (mayBeMinimum(words, column)
        && !(isRate(column) && heading.matches("(?i).*[(\\[]min[)\\]].*"))) {
      words.remove("min");
    }
    // At the start of a name, these are no units.
    if (words.size() > 1 && Set.of("std", "part", "lot", "batch", "min").contains(words.get(0))) {
      words.remove(0);
    }
    return meant(column, Unit.of(isRate(column) ? withPer(words) : words));
  }

  /**
   * "Sales last 30 days" is per 30 days. But the 30 days of a mean are only where it is taken from.
   */
  private static List<String> withPer(List<String> words) {
    int at =
        IntStream.range(0, words.size() - 1)
            .filter(
                i ->
                    words.get(i).matches("[1-9]\\d{0,2}")
                        && Period.of(words.get(i + 1)) != null
                        && (i == 0 || !words.get(i - 1).equals("per")))
            .findFirst()
            .orElse(-1);
    if (at < 0) {
      return words;
    }
    List<String> meant = new ArrayList<>(words);
    if (Unit.of(words).per() != null || words.stream().anyMatch(MEAN::contains)) {
      meant.subList(at, at + 2).clear();
    } else {
      meant.add(at, "per");
    }
    return meant;
  }
}
