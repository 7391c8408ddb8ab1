package jitworkbench.dsl;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jitworkbench.core.Flaw;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.Rule;
import jitworkbench.core.Variation;

/** What a {@code .jit} text says, and what is wrong with it. Only {@link JitFiles} makes one. */
public interface Reading {
  /** The text that was read; empty if the file could not be read. */
  String text();

  /** Errors and warnings, in the order of the text. */
  List<Problem> problems();

  /** Empty if there are errors. */
  Optional<Line> line();

  /** The sequencing block; empty if there is none. */
  Optional<Rule> rule();

  /** The variation block; empty if there is none. */
  Optional<Variation> variation();

  Optional<String> title();

  /**
   * The numbers that were assumed and not stated, product by product in the order of the text,
   * those without usage included. Empty if there are errors.
   */
  default List<Assumption> assumptions() {
    return JitFiles.parse(text()).assumptions();
  }

  /**
   * The stock of each product that states one, by name. In place of a proposed stock it is the one
   * that its mark keeps, which may be more than the buffer now holds. Empty if there are errors.
   */
  default Map<String, Rational> measuredStock() {
    Map<String, Rational> stock = new LinkedHashMap<>();
    line()
        .ifPresent(line -> line.products().forEach(each -> stock.put(each.name(), each.initial())));
    for (Assumption assumed : assumptions()) {
      if (assumed.property() == Product.Property.INITIAL) {
        stock.compute(assumed.product(), (name, written) -> assumed.measured().orElse(null));
      }
    }
    return Collections.unmodifiableMap(stock);
  }

  /**
   * Where something stands in the text. For a setup that is the rule that decides it. What is not
   * written, such as a derived node, gives the name of its product, or else the file's first word.
   */
  Span locate(Flaw.Subject subject);

  /**
   * Reads a time such as {@code 8}, {@code 8h} or {@code 90 min} into the line's unit, by the
   * file's calendar.
   *
   * @throws IllegalArgumentException with a message for the user, if it is no time for this file
   */
  Rational time(String typed);
}
