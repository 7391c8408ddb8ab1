package jitworkbench.tables.internal.line;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.tables.Column;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.value.Amount;
import jitworkbench.tables.internal.value.Calendar;
import jitworkbench.tables.internal.value.Measure;
import jitworkbench.tables.internal.value.Period;
import jitworkbench.tables.internal.value.Unit;

/** Reads the rates and the buffer of each product, and brings their units into line. */
final class Values {
  private static final Rational HUNDRED = Rational.of(100);
  private static final Rational HOUR = Rational.of(3600);

  /** In a smaller buffer, a level of 1 or less is likely meant as it stands. */
  private static final Rational SMALL_BUFFER = Rational.of(10);

  private final Job job;
  private final Calendar calendar;
  private final List<Item> items;
  private final Set<Column> given = EnumSet.noneOf(Column.class);
  private final Map<Column, Boolean> fractions = new EnumMap<>(Column.class);
  private final Map<Item, Item.Source> measured = new HashMap<>();

  private Values(Job job, Calendar calendar, List<Item> items) {
    this.job = job;
    this.calendar = calendar;
    this.items = items;
    items.forEach(item -> given.addAll(item.sources.keySet()));
  }

  static void read(Job job, Calendar calendar, List<Item> items) {
    Values values = new Values(job, calendar, items);
    items.forEach(values::read);
    List<String> full =
        items.stream()
            .filter(item -> item.filled(Column.INITIAL) == null)
            .map(item -> item.name)
            .toList();
    if (full.size() == items.size()) {
      job.assume(
          "There is no column for the stock on hand, so every buffer starts full.",
          Setting.COLUMN,
          "initial=HEADING");
    } else if (!full.isEmpty()) {
      job.assume(
          "No stock on hand is given for "
              + Words.list(full)
              + ", so "
              + (full.size() == 1 ? "its buffer starts" : "their buffers start")
              + " full.");
    }
  }

  private void read(Item item) {
    // The buffer's unit is the one that the product is counted in.
    Stream.of(Column.CAPACITY, Column.THRESHOLD, Column.INITIAL, Column.USAGE, Column.PRODUCTION)
        .map(item::filled)
        .filter(source -> source != null && source.amount().unit().measure() != null)
        .findFirst()
        .ifPresent(source -> measured.put(item, source));
    Column production =
        item.sources.containsKey(Column.PRODUCTION) ? Column.PRODUCTION : Column.CYCLE_TIME;
    item.values.put(Property.PRODUCTION, rate(item, required(item, production)));
    item.values.put(Property.USAGE, rate(item, required(item, Column.USAGE)));
    for (Property property : List.of(Property.CAPACITY, Property.THRESHOLD, Property.INITIAL)) {
      Column column = Column.valueOf(property.name());
      if (column == Column.INITIAL ? item.filled(column) != null : given.contains(column)) {
        item.values.put(property, level(item, required(item, column)));
      }
    }
  }

  private static Item.Source required(Item item, Column column) {
    Item.Source source = item.filled(column);
    if (source != null) {
      return source;
    }
    Item.Source blank = item.sources.get(column);
    String text =
        "%s%s has no %s. Fill it in"
            .formatted(
                blank == null ? item.place : blank.at(), Words.quoted(item.name), column.keyword());
    throw column == Column.CAPACITY || column == Column.THRESHOLD
        ? new Stop(
            text + ", or take starting values for all products.",
            Setting.COLUMN,
            column.keyword() + "=none")
        : new Stop(text + ", or remove the row.");
  }

  private Item.Value rate(Item item, Item.Source source) {
    Amount amount = source.amount();
    Unit unit = amount.unit();
    if (unit.percent()) {
      throw new Stop(
          source.at()
              + source.cell().quoted()
              + " is a percentage, not a rate. Write a quantity for each hour, day or week.");
    }
    Rational number = amount.number().times(unit.scale());
    if (unit.per() == null
        && (source.column() == Column.CYCLE_TIME || (unit.time() != null && isPerPiece(source)))) {
      if (unit.time() == null || number.signum() == 0) {
        throw new Stop(
            source.at()
                + source.cell().quoted()
                + " is no time for one piece. Use a number above 0, with its unit in the cell or the heading, as in 'Cycle time (sec)'.");
      }
      return written(source, conversion(item, source, unit).dividedBy(number), unit.time());
    }
    return written(
        source,
        number.times(conversion(item, source, unit)),
        unit.per() != null ? unit.per() : unsaid(source));
  }

  /** As in "sec/pc". */
  private static boolean isPerPiece(Item.Source source) {
    List<String> words =
        Words.of(
            source.cell().text()
                + " "
                + source.table().header().text(source.table().columns().of(source.column())));
    return IntStream.range(1, words.size())
        .anyMatch(i -> Period.of(words.get(i - 1)) != null && Unit.isPer(words.get(i)));
  }

  private Period unsaid(Item.Source source) {
    boolean isUsage = source.column() == Column.USAGE;
    Setting setting =
        isUsage && job.choices().get(Setting.USAGE_UNIT).isPresent()
            ? Setting.USAGE_UNIT
            : Setting.RATE_UNIT;
    String said =
        job.choices()
            .get(setting)
            .orElseThrow(
                () ->
                    new Stop(
                        "%sThe %s %s has no unit of time. Is it for an hour, a day or a week?"
                            .formatted(
                                source.at(), source.column().keyword(), source.cell().quoted()),
                        Setting.RATE_UNIT,
                        "h",
                        "day",
                        "week"));
    Period period = Period.of(said.toLowerCase(Locale.ROOT).replaceFirst("^(/|per )", ""));
    if (period == null) {
      throw job.misset(setting);
    }
    return period;
  }

  /** In the table's own period if the language has it, or else in one that keeps it exact. */
  private Item.Value written(Item.Source source, Rational number, Period period) {
    Rational perSecond = number.dividedBy(calendar.seconds(period, source.at()));
    List<Period> periods =
        Stream.of(period, Period.H, Period.MIN, Period.DAY, Period.WEEK)
            .filter(p -> p.isFixed() || ((p == Period.DAY || p == Period.WEEK) && calendar.uses(p)))
            .toList();
    Period unit =
        periods.stream()
            .filter(p -> Decimals.isFinite(perSecond.times(calendar.seconds(p))))
            .findFirst()
            .orElse(Period.H);
    Rational count = rounded(source, perSecond.times(calendar.seconds(unit)));
    return new Item.Value(
        count.times(HOUR).dividedBy(calendar.seconds(unit)),
        Decimals.text(count) + "/" + unit.keyword());
  }

  private Rational rounded(Item.Source source, Rational number) {
    if (!Decimals.isFinite(number)) {
      job.assume(
          "%s: The %s is rounded to nine digits where it has no exact decimal."
              .formatted(
                  source.table().grid().source(),
                  source.column() == Column.CYCLE_TIME ? "production" : source.column().keyword()));
    }
    return Decimals.finite(number);
  }

  /** The factor into the unit that the product is counted in. */
  private Rational conversion(Item item, Item.Source source, Unit unit) {
    Item.Source leader = measured.get(item);
    Measure target = leader == null ? null : leader.amount().unit().measure();
    Measure measure = unit.measure();
    if (leader == null || target == null || target.equals(measure)) {
      return Rational.ONE;
    } else if (measure == null) {
      job.assume(
          "%s: Quantities without a unit are in %s, like the %s."
              .formatted(source.table().grid().source(), target.name(), leader.column().keyword()));
      return Rational.ONE;
    } else if (!measure.base().equals(target.base())) {
      throw new Stop(
          "%sThe %s is in %s, but the %s is in %s. Give both in one unit."
              .formatted(
                  source.at(),
                  source.column().keyword(),
                  measure.name(),
                  leader.column().keyword(),
                  target.name()));
    }
    job.assume(
        "%s: The %s is converted from %s to %s."
            .formatted(
                source.table().grid().source(),
                source.column().keyword(),
                measure.name(),
                target.name()));
    return measure.size().dividedBy(target.size());
  }

  private Item.Value level(Item item, Item.Source source) {
    Amount amount = source.amount();
    Unit unit = amount.unit();
    Rational number = amount.number().times(unit.scale());
    boolean marked = source.cell().text().contains("%");
    boolean isCapacity = source.column() == Column.CAPACITY;
    if (unit.percent() && isCapacity) {
      throw new Stop(
          source.at()
              + "The capacity "
              + source.cell().quoted()
              + " is a percentage. Give the quantity in a full buffer.");
    } else if (!marked && unit.time() != null) {
      job.assume(
          "%s: The %s is a time of cover, and is multiplied by the usage."
              .formatted(source.table().grid().source(), source.column().keyword()));
      Rational hours = number.times(calendar.seconds(unit.time(), source.at())).dividedBy(HOUR);
      return Item.Value.quantity(rounded(source, hours.times(item.exact(Property.USAGE))));
    } else if (!isCapacity && !marked && isShare(item, source, unit)) {
      return percentage(item, number.times(HUNDRED));
    }
    return unit.percent()
        ? percentage(item, number)
        : Item.Value.quantity(rounded(source, number.times(conversion(item, source, unit))));
  }

  static Item.Value percentage(Item item, Rational percent) {
    return new Item.Value(
        item.exact(Property.CAPACITY).times(percent).dividedBy(HUNDRED),
        Decimals.text(percent) + "%");
  }

  /** A spreadsheet saves 60% as 0.6 when it loses its format, and a column may mix the two. */
  private boolean isShare(Item item, Item.Source source, Unit unit) {
    Rational number = source.amount().number();
    if (number.signum() == 0
        || Rational.ONE.isLessThan(number)
        || !unit.scale().equals(Rational.ONE)
        || source.numbers().read(source.cell()).unit().measure() != null) {
      return false;
    }
    Item.Source capacity = item.filled(Column.CAPACITY);
    boolean roomy = capacity == null || !capacity.amount().number().isLessThan(SMALL_BUFFER);
    boolean allSmall =
        fractions.computeIfAbsent(
            source.column(),
            column ->
                items.stream()
                    .map(other -> other.filled(column))
                    .allMatch(
                        other ->
                            other == null
                                || other.cell().text().contains("%")
                                || !Rational.ONE.isLessThan(other.amount().number())));
    boolean doubtful =
        unit.percent()
            ? allSmall
            : roomy
                && (allSmall
                    || (source.column() == Column.THRESHOLD && number.isLessThan(Rational.ONE)));
    String said = job.word(Setting.FRACTIONS);
    if (doubtful && said.isEmpty()) {
      throw new Stop(
          "%sThe %s %s may be a share of the capacity, %s%%, or be meant as it stands."
              .formatted(
                  source.at(),
                  source.column().keyword(),
                  source.cell().quoted(),
                  number.times(HUNDRED).toDecimalString()),
          Setting.FRACTIONS,
          "shares",
          "literal");
    }
    return said.equals("shares");
  }
}
