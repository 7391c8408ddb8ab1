package jitworkbench.dsl.internal.edit;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ENTRY__VALUE;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PRODUCT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.meaning.Amount;
import jitworkbench.dsl.internal.meaning.Locator;
import jitworkbench.dsl.internal.meaning.Units;
import jitworkbench.dsl.internal.xtext.model.Entry;
import jitworkbench.dsl.internal.xtext.model.Product;
import org.jspecify.annotations.Nullable;

/** Sets the numbers of a product. */
public record ProductEdits(Splicer splicer) {
  public List<TextEdit> setNumber(String name, Property property, Rational value) {
    return set(name, Map.of(property, value));
  }

  public List<TextEdit> setAll(jitworkbench.core.Product wanted) {
    Map<Property, Rational> values = new EnumMap<>(Property.class);
    for (Property property : Property.values()) {
      values.put(property, wanted.get(property));
    }
    return set(wanted.name(), values);
  }

  private List<TextEdit> set(String name, Map<Property, Rational> values) {
    Product product = (Product) splicer.named(PRODUCT, name);
    Rational capacity = values.get(Property.CAPACITY);
    if (capacity == null) {
      capacity = value(Locator.entry(product.getEntries(), "capacity"), Property.CAPACITY, null);
    }
    List<TextEdit> edits = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (Map.Entry<Property, Rational> wanted : values.entrySet()) {
      Property property = wanted.getKey();
      Entry entry = Locator.entry(product.getEntries(), property.keyword());
      if (wanted.getValue().equals(value(entry, property, capacity))) {
        continue;
      }
      String words =
          write(
              property,
              wanted.getValue(),
              entry == null ? null : Amount.of(entry.getValue()),
              capacity);
      if (entry == null) {
        added.add(property.keyword() + " " + words);
      } else {
        edits.add(splicer.replace(splicer.places().of(entry, ENTRY__VALUE), words));
      }
    }
    edits.addAll(splicer.addEntries(product, added));
    return edits;
  }

  /** What an entry, as it stands, would mean with this capacity. */
  private @Nullable Rational value(
      @Nullable Entry entry, Property property, @Nullable Rational capacity) {
    Amount amount = entry == null ? null : Amount.of(entry.getValue());
    if (amount == null) {
      return property == Property.INITIAL ? capacity : null;
    } else if (amount.isPercentage()) {
      return capacity == null ? null : amount.share().times(capacity);
    }
    return amount.number().dividedBy(units().length(amount.unit()));
  }

  private Units units() {
    return splicer.meaning().units();
  }

  private String write(
      Property property, Rational value, @Nullable Amount was, @Nullable Rational capacity) {
    NumberWriter writer = new NumberWriter(units());
    return switch (property) {
      case PRODUCTION, USAGE -> writer.rate(value, was);
      case CAPACITY -> writer.quantity(value, was, null);
      case THRESHOLD, INITIAL -> writer.quantity(value, was, capacity);
    };
  }
}
