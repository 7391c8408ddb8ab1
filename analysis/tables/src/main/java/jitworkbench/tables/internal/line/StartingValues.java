package jitworkbench.tables.internal.line;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;

/**
 * Makes up the buffers that the tables do not give. One round through all products, with the
 * longest setup into each, takes their sum divided by the share of time that refills leave free. A
 * buffer is sized for two such rounds, and is called when a quarter of it is gone.
 */
final class StartingValues {
  private static final Rational CALLED_AT = Rational.of(3, 4);
  private static final Rational LEAST_FREE = Rational.of(1, 20);
  private static final Rational LEAST_HOURS = Rational.of(8);

  private StartingValues() {}

  static void add(Job job, List<Item> items, Rational roundOfSetups) {
    Rational free = Rational.ONE;
    for (Item item : items) {
      double production = item.exact(Property.PRODUCTION).doubleValue();
      // Rounded, since an exact sum over many products has a huge denominator.
      free =
          free.minus(
              Rational.of(
                  production == 0
                      ? 0
                      : Math.round(1e6 * item.exact(Property.USAGE).doubleValue() / production),
                  1_000_000));
    }
    Rational hours =
        roundOfSetups.dividedBy(free.max(LEAST_FREE)).times(Rational.of(2)).max(LEAST_HOURS);
    items.forEach(item -> add(item, hours));
    for (Property property : items.get(0).invented) {
      String value =
          property == Property.CAPACITY
              ? "about " + roundedUp(hours).toDecimalString() + " h of usage"
              : "75% of the capacity";
      job.assume(
          "There is no column for the %s, so each product has a marked starting value, %s. Replace it with your own, or let jit size work it out."
              .formatted(property.keyword(), value),
          Setting.COLUMN,
          property.keyword() + "=HEADING");
    }
  }

  private static void add(Item item, Rational hours) {
    if (!item.values.containsKey(Property.CAPACITY)) {
      Rational capacity =
          item.exact(Property.USAGE)
              .times(hours)
              .max(item.exact(Property.THRESHOLD).dividedBy(CALLED_AT))
              .max(item.exact(Property.INITIAL));
      item.values.put(
          Property.CAPACITY,
          Item.Value.quantity(capacity.signum() == 0 ? Rational.ONE : roundedUp(capacity)));
      item.values.replaceAll(
          (property, value) ->
              value.text().endsWith("%")
                  ? Values.percentage(item, Rational.parse(value.text().replace("%", "")))
                  : value);
      item.invented.add(Property.CAPACITY);
    }
    if (!item.values.containsKey(Property.THRESHOLD)) {
      item.values.put(
          Property.THRESHOLD, Values.percentage(item, CALLED_AT.times(Rational.of(100))));
      item.invented.add(Property.THRESHOLD);
    }
  }

  private static Rational roundedUp(Rational number) {
    return Rational.of(
        new BigDecimal(number.numerator())
            .divide(new BigDecimal(number.denominator()), new MathContext(2, RoundingMode.UP)));
  }
}
