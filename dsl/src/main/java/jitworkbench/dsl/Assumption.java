package jitworkbench.dsl;

import java.util.Optional;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;

/**
 * A number of a product that nobody has stated as a fact. A verdict that rests on one should say
 * so.
 *
 * @param measured the stock that a proposed one took the place of, if any was stated; else empty
 */
public record Assumption(
    String product, Product.Property property, Kind kind, Optional<Rational> measured) {

  /** Where the number comes from. */
  public enum Kind {
    /** The product has no {@code initial}, so its buffer counts as full. */
    LEFT_OUT,
    /** A capacity or a threshold that the importer made up, and marked with a comment. */
    STARTING_VALUE,
    /** An initial stock that a sizing or a remedy needs, and marked with a comment. */
    PROPOSED
  }
}
