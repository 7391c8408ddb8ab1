package jitworkbench.dsl.internal.meaning;

import static jitworkbench.dsl.internal.problem.Wording.shown;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ENTRY__VALUE;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ITEM__NAME;

import java.util.List;
import java.util.Map;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.dsl.internal.problem.Code;
import jitworkbench.dsl.internal.problem.Wording;
import jitworkbench.dsl.internal.xtext.model.Entry;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a product. */
public final class ProductReader {
  /** The entries that every product must have. */
  public static final List<String> REQUIRED =
      List.of("production", "usage", "capacity", "threshold");

  private ProductReader() {}

  /** Null if a number is missing or mistyped. */
  static @Nullable Product read(
      Checker checker, Numbers numbers, jitworkbench.dsl.internal.xtext.model.Product written) {
    Map<String, Entry> entries = checker.byKey(written.getEntries());
    List<String> missing = REQUIRED.stream().filter(key -> !entries.containsKey(key)).toList();
    if (!missing.isEmpty()) {
      String message =
          "%s has no %s, but every product needs production, usage, capacity and threshold. Add %s."
              .formatted(
                  shown(written.getName()),
                  Wording.list(missing, "or"),
                  missing.size() > 1 ? "them" : "it");
      checker.report(
          Code.MISSING_ENTRY, checker.places().of(written, ITEM__NAME), written, message);
    }
    Rational production = rate(numbers, entries.get("production"));
    Rational usage = rate(numbers, entries.get("usage"));
    Rational capacity = quantity(numbers, entries.get("capacity"), null);
    Rational threshold = quantity(numbers, entries.get("threshold"), capacity);
    Rational initial =
        entries.containsKey("initial")
            ? quantity(numbers, entries.get("initial"), capacity)
            : capacity;
    if (production == null
        || usage == null
        || capacity == null
        || threshold == null
        || initial == null) {
      return null;
    }
    return new Product(written.getName(), production, usage, capacity, threshold, initial);
  }

  private static @Nullable Rational rate(Numbers numbers, @Nullable Entry entry) {
    return entry == null ? null : numbers.rate(entry, ENTRY__VALUE);
  }

  private static @Nullable Rational quantity(
      Numbers numbers, @Nullable Entry entry, @Nullable Rational capacity) {
    return entry == null ? null : numbers.quantity(entry, ENTRY__VALUE, capacity);
  }
}
