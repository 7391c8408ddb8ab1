package jitworkbench.core.internal.remedy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.core.Remedy;
import jitworkbench.core.Remedy.Change;
import jitworkbench.core.Remedy.Kind;

/**
 * Something to pull on, by degrees from 1 to {@link #DEGREES}. Every degree gives round numbers.
 *
 * @param changes the changes of a degree; empty if it changes nothing
 */
record Lever(Kind kind, IntFunction<List<Change>> changes) {
  static final int DEGREES = 40;

  /** Changes one kind of number of some products. A larger buffer comes with more stock, or not. */
  static Lever of(Kind kind, List<Product> products, boolean withStock) {
    return new Lever(
        kind,
        degree ->
            products.stream().flatMap(p -> changes(kind, p, degree, withStock).stream()).toList());
  }

  /** Shortens the setups of some pairs of products in use, by up to nine tenths. */
  static Lever ofSetups(Line line, BiPredicate<Product, Product> pairs) {
    return new Lever(
        Kind.SETUP,
        degree -> {
          List<Change> changes = new ArrayList<>();
          List<Product> all = line.products();
          Rational left = Rational.of(400 - 9L * degree, 400);
          Map<Rational, Rational> rounded = new HashMap<>();
          for (int p = 0; p < all.size(); p++) {
            for (int q = 0; q < all.size(); q++) {
              Rational time = line.setups().time(p, q);
              if (time != null
                  && time.signum() > 0
                  && all.get(p).isInUse()
                  && all.get(q).isInUse()
                  && pairs.test(all.get(p), all.get(q))) {
                Rational shorter =
                    rounded.computeIfAbsent(time, t -> round(t.times(left), RoundingMode.DOWN));
                changes.add(new Remedy.OfSetup(all.get(p).name(), all.get(q).name(), shorter));
              }
            }
          }
          return changes;
        });
  }

  private static List<Change> changes(Kind kind, Product product, int degree, boolean withStock) {
    Rational part = product.capacity().times(Rational.of(degree, DEGREES));
    Rational growth = Rational.of(20L + degree, 20);
    return switch (kind) {
      case THRESHOLD ->
          one(
              product,
              Property.THRESHOLD,
              up(product.threshold().plus(part)).min(product.capacity()));
      case INITIAL ->
          one(product, Property.INITIAL, up(product.initial().plus(part)).min(product.capacity()));
      case CAPACITY -> larger(product, up(product.capacity().times(growth)), withStock);
      case PRODUCTION -> one(product, Property.PRODUCTION, up(product.production().times(growth)));
      case USAGE ->
          one(
              product,
              Property.USAGE,
              round(product.usage().times(Rational.of(50L - degree, 50)), RoundingMode.DOWN));
      default -> throw new IllegalArgumentException(kind + " is no number of a product");
    };
  }

  private static List<Change> one(Product product, Property property, Rational value) {
    return value.equals(product.get(property))
        ? List.of()
        : List.of(new Remedy.OfProduct(product.name(), property, value));
  }

  /**
   * The threshold keeps its share. The stock is listed in any case, since a file may give it in %.
   */
  private static List<Change> larger(Product product, Rational capacity, boolean withStock) {
    Rational factor = capacity.dividedBy(product.capacity());
    Rational threshold = inProportion(product.threshold().times(factor)).min(capacity);
    Rational stock =
        withStock ? inProportion(product.initial().times(factor)).min(capacity) : product.initial();
    return List.of(
        new Remedy.OfProduct(product.name(), Property.CAPACITY, capacity),
        new Remedy.OfProduct(product.name(), Property.THRESHOLD, threshold),
        new Remedy.OfProduct(product.name(), Property.INITIAL, stock));
  }

  private static Rational inProportion(Rational exact) {
    return round(exact, new MathContext(4)).equals(exact) ? exact : up(exact);
  }

  private static Rational up(Rational value) {
    return round(value, RoundingMode.UP);
  }

  private static Rational round(Rational value, RoundingMode direction) {
    return round(value, new MathContext(2, direction));
  }

  private static Rational round(Rational value, MathContext digits) {
    return Rational.of(
        new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), digits));
  }
}
