package jitworkbench.tables.internal.line;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.Edits;
import jitworkbench.dsl.edit.Gestures;
import jitworkbench.dsl.edit.Sketch;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.tables.Column;
import jitworkbench.tables.Setting;
import jitworkbench.tables.Update;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Calendar;
import jitworkbench.tables.internal.value.Numbers;
import jitworkbench.tables.internal.value.Period;

/** Brings the numbers of tables into a line that exists, and changes nothing else in its text. */
public final class Revision {
  private static final Rational HOUR = Rational.of(3600);

  /** A rate that differs by less than this share has only been rounded another way. */
  private static final double ROUNDING = 1e-8;

  private static final Pattern PER = Pattern.compile("\\p{L}+$");
  private static final MathContext MEAN_DIGITS = new MathContext(9);

  private final Job job;
  private final Reading reading;
  private final Line line;
  private final Sketch sketch;
  private final Calendar calendar;
  private List<TextEdit> edits = List.of();
  private List<Update.Change> changes = List.of();

  /** The text has no errors. */
  public Revision(Job job, Reading reading) {
    this.job = job;
    this.reading = reading;
    line = reading.line().orElseThrow();
    sketch = Sketch.of(reading).orElseThrow();
    calendar = new Calendar(job);
  }

  /** Those of the products and their families. */
  public List<String> names() {
    return sketch.products().stream()
        .flatMap(name -> Stream.of(name, sketch.family(name)))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  public List<TextEdit> edits() {
    return edits;
  }

  public List<Update.Change> changes() {
    return changes;
  }

  /** The stock of each product that the tables give one. */
  public Map<String, Rational> stock(Layout all, Set<String> known) {
    Layout layout = new Layout(all.products(), List.of());
    Plant plant = read(layout, Purpose.STOCK, known);
    Map<String, Rational> levels = new LinkedHashMap<>();
    plant.items().stream()
        .filter(item -> item.values.containsKey(Property.INITIAL))
        .forEach(item -> levels.put(item.name, item.exact(Property.INITIAL)));
    new ColumnNotes(job, layout, Purpose.STOCK).tell(layout.all());
    return levels;
  }

  /** The text after the edits. */
  public String update(Layout layout) {
    Plant plant = read(layout, Purpose.UPDATE, Set.of());
    Losses.requireSameFooting(job, layout, reading.text());
    List<Edits.Setup> setups = setups(plant);
    plant.values().lots().tell(layout, plant.items());
    new ColumnNotes(job, layout, Purpose.UPDATE).tell(layout.all());
    Map<String, Map<Property, Rational>> numbers = new LinkedHashMap<>();
    plant.items().stream()
        .filter(item -> !item.values.isEmpty())
        .forEach(item -> numbers.put(item.name, numbers(item)));
    Item last = plant.last();
    if (numbers.isEmpty() && setups.isEmpty()) {
      throw layout.all().isEmpty()
          ? new Stop("There is no table to read.")
          : Table.lacks(layout.all(), Column.INITIAL);
    }
    Line.Builder changed = line.toBuilder();
    numbers.forEach(
        (name, values) -> changed.replace(with(line.products().get(line.indexOf(name)), values)));
    plant.build(changed);
    try {
      List<TextEdit> made =
          Gestures.of(reading).update(numbers, setups, last == null ? null : last.name);
      String text = TextEdit.apply(reading.text(), made);
      changes = Changes.between(reading, Plant.valid(text));
      edits = made;
      return text;
    } catch (EditRefusedException refused) {
      throw new Stop("The line cannot be changed. " + refused.getMessage());
    }
  }

  private Plant read(Layout layout, Purpose purpose, Set<String> known) {
    readCalendar();
    Catalog catalog = new Catalog();
    for (Product product : line.products()) {
      Item item = new Item(product.name(), "");
      item.was =
          product
              .with(Property.PRODUCTION, product.production().dividedBy(unitHours()))
              .with(Property.USAGE, product.usage().dividedBy(unitHours()));
      item.family = sketch.family(product.name());
      item.familyLabel = item.family;
      catalog.add(item);
    }
    Plant plant =
        Plant.read(job, layout, purpose, calendar, catalog, LineText.measureOf(reading.text()));
    List<Item> items = plant.items();
    if (line.timeUnit().isEmpty()
        && Period.said(job, Setting.RATE_UNIT) == null
        && needsTime(layout, items)) {
      throw new Stop(
          "The tables have rates or times, but the line works in plain units of time. How long is one of those?",
          Setting.RATE_UNIT,
          "h",
          "min",
          "day");
    }
    StockOnHand stock = plant.values().stock();
    items.stream()
        .filter(item -> known.contains(item.name))
        .forEach(item -> item.values.remove(Property.INITIAL));
    stock.settleMissing(
        items.stream()
            .filter(
                item ->
                    !item.values.containsKey(Property.INITIAL)
                        && !known.contains(item.name)
                        && item.exact(Property.USAGE).signum() > 0)
            .toList(),
        purpose);
    for (Item item : items) {
      boolean stated = !sketch.written(item.name, Property.INITIAL).isEmpty();
      if (stated
          && item.values.containsKey(Property.CAPACITY)
          && sketch.written(item.name, Property.INITIAL).endsWith("%")) {
        // A stock is a measurement, and does not grow with its buffer.
        item.values.putIfAbsent(
            Property.INITIAL, Item.Value.quantity(item.exact(Property.INITIAL)));
      }
      if (stated || item.values.containsKey(Property.INITIAL)) {
        stock.settleOverstock(item, purpose);
      }
    }
    return plant;
  }

  private static boolean needsTime(Layout layout, List<Item> items) {
    return !layout.setups().isEmpty()
        || items.stream()
            .anyMatch(
                item ->
                    item.demand != null
                        || item.sources.values().stream()
                            .anyMatch(
                                source ->
                                    Set.of(
                                                Column.PRODUCTION,
                                                Column.USAGE,
                                                Column.CYCLE_TIME,
                                                Column.SETUP)
                                            .contains(source.column())
                                        || source.heading().time() != null
                                        || Numbers.unitIn(source.cell()).time() != null));
  }

  /** The file's day and week count for the tables too. */
  private void readCalendar() {
    for (Period period :
        line.timeUnit().isEmpty() ? List.<Period>of() : List.of(Period.DAY, Period.WEEK)) {
      calendar.readSettings(period);
      Rational hours = reading.time("1 " + period.keyword()).dividedBy(reading.time("1 h"));
      if (!calendar.fix(period, hours.times(HOUR))) {
        throw new Stop(
            "A %s of the line has %s working hours, by its time block. Change it there, or leave out the flag."
                .formatted(period.keyword(), hours.toDecimalString()),
            Setting.valueOf(period.name()),
            hours.toDecimalString() + "h");
      }
    }
    calendar.readSettings(Period.DAY);
  }

  /** How long the line's unit of time lasts. */
  private Rational unitHours() {
    if (!line.timeUnit().isEmpty()) {
      return Rational.ONE.dividedBy(reading.time("1 h"));
    }
    Period said = Period.said(job, Setting.RATE_UNIT);
    return said == null ? Rational.ONE : calendar.seconds(said).dividedBy(HOUR);
  }

  private Rational writable(Rational number) {
    return line.timeUnit().isEmpty() ? Decimals.finite(number) : number;
  }

  private Map<Property, Rational> numbers(Item item) {
    Product was = line.products().get(line.indexOf(item.name));
    Map<Property, Rational> numbers = new EnumMap<>(Property.class);
    item.values.forEach(
        (property, value) -> {
          boolean isRate = property == Property.PRODUCTION || property == Property.USAGE;
          Rational exact = isRate ? writable(value.exact().times(unitHours())) : value.exact();
          Rational number =
              property == Property.USAGE && item.demand != null
                  ? inWrittenUnit(item, exact)
                  : exact;
          boolean same =
              isRate
                  && Math.abs(number.minus(was.get(property)).doubleValue())
                      <= ROUNDING * number.doubleValue();
          numbers.put(property, same ? was.get(property) : number);
        });
    return numbers;
  }

  /**
   * The mean of a history is rounded anyway, so it may as well be in the unit that the file has.
   */
  private Rational inWrittenUnit(Item item, Rational usage) {
    Matcher per = PER.matcher(sketch.written(item.name, Property.USAGE));
    Rational period = per.find() ? reading.time("1 " + per.group()) : Rational.ONE;
    return Decimals.to(usage.times(period), MEAN_DIGITS).dividedBy(period);
  }

  /** A threshold in percent, and a stock that is left out, follow the capacity. */
  private Product with(Product was, Map<Property, Rational> numbers) {
    Rational growth =
        numbers.getOrDefault(Property.CAPACITY, was.capacity()).dividedBy(was.capacity());
    Product product = was;
    for (Property property : Property.values()) {
      String written = sketch.written(was.name(), property);
      boolean follows = written.isEmpty() || written.endsWith("%");
      product =
          product.with(
              property,
              numbers.getOrDefault(
                  property, follows ? was.get(property).times(growth) : was.get(property)));
    }
    return product;
  }

  private List<Edits.Setup> setups(Plant plant) {
    Rules rules = SetupReader.read(plant, false);
    Map<Rational, Rational> times = new HashMap<>();
    List<Edits.Setup> setups = new ArrayList<>();
    for (Item from : rules.all().isEmpty() ? List.<Item>of() : plant.items()) {
      for (Item to : plant.items()) {
        Rules.Rule rule = rules.winner(from, to);
        Rational seconds = rule == null ? null : rule.seconds();
        if (rule != null) {
          setups.add(
              new Edits.Setup(
                  from.name,
                  to.name,
                  seconds == null
                      ? null
                      : times.computeIfAbsent(
                          seconds,
                          time ->
                              writable(
                                  Decimals.finite(time).dividedBy(HOUR).dividedBy(unitHours())))));
        }
      }
    }
    return setups;
  }
}
