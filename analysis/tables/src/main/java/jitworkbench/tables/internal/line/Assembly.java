package jitworkbench.tables.internal.line;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import jitworkbench.core.Line;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.value.Calendar;
import jitworkbench.tables.internal.value.Period;
import org.jspecify.annotations.Nullable;

/** Makes a new line of the tables. */
public final class Assembly {
  private static final Rational HOUR = Rational.of(3600);

  private Assembly() {}

  public static String text(Job job, Layout layout) {
    Calendar calendar = new Calendar(job);
    calendar.readSettings(Period.DAY);
    Plant plant = Plant.read(job, layout, Purpose.NEW_LINE, calendar, new Catalog(), null);
    List<Item> items = plant.items();
    StockOnHand stock = plant.values().stock();
    stock.settleMissing(
        items.stream().filter(item -> !item.has(Property.INITIAL)).toList(), Purpose.NEW_LINE);
    items.forEach(item -> stock.settleOverstock(item, Purpose.NEW_LINE));
    ColumnNotes notes = new ColumnNotes(job, layout, Purpose.NEW_LINE);
    notes.tell(layout.products());
    Rules rules = SetupReader.read(plant, true);
    notes.tell(layout.setups());
    @Nullable Rational[][] hours = hours(items, rules);
    Rational round = Rational.ZERO;
    for (int q = 0; q < items.size(); q++) {
      int to = q;
      round =
          round.plus(
              Stream.of(hours)
                  .map(row -> row[to])
                  .filter(Objects::nonNull)
                  .max(Comparator.naturalOrder())
                  .orElse(Rational.ZERO));
    }
    StartingValues.add(job, items, round);
    plant.values().lots().tell(layout, items);
    Item last = plant.last();
    Line.Builder line =
        Line.builder()
            .timeUnit("h")
            .setups((from, to) -> hours[from][to])
            .last(last == null ? null : last.name);
    items.forEach(item -> line.product(item.product()));
    plant.build(line);
    return Plant.valid(LineText.of(plant, rules, last)).text();
  }

  private static @Nullable Rational[][] hours(List<Item> items, Rules rules) {
    @Nullable Rational[][] hours = new Rational[items.size()][items.size()];
    Map<Rational, Rational> known = new HashMap<>();
    for (int p = 0; p < hours.length; p++) {
      for (int q = 0; q < hours.length; q++) {
        Rules.Rule rule = rules.winner(items.get(p), items.get(q));
        Rational seconds = rule == null ? Rational.ZERO : rule.seconds();
        hours[p][q] =
            seconds == null ? null : known.computeIfAbsent(seconds, time -> time.dividedBy(HOUR));
      }
    }
    return hours;
  }
}
