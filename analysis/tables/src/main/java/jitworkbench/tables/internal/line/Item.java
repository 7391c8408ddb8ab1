package jitworkbench.tables.internal.line;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import jitworkbench.core.Product;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.tables.Column;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.file.Row;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Amount;
import jitworkbench.tables.internal.value.Numbers;
import org.jspecify.annotations.Nullable;

/** A product on its way from its cells to its text. */
final class Item {
  /** Where a value stands. */
  record Source(Table table, Row row, Column column, Numbers numbers) {
    Cell cell() {
      return table.cell(row, column);
    }

    String at() {
      return table.at(cell());
    }

    /** With the unit that the cell, its row and its heading give. */
    Amount amount() {
      Amount amount = numbers.read(cell());
      return new Amount(amount.number(), amount.unit().or(table.unit(row, column)));
    }
  }

  /**
   * One of the five numbers.
   *
   * @param exact a quantity, or a rate per hour
   * @param text as the file has it
   */
  record Value(Rational exact, String text) {
    static Value quantity(Rational quantity) {
      return new Value(Decimals.finite(quantity), Decimals.text(quantity));
    }
  }

  final String name;

  /** The start of a message about the product. */
  final String place;

  final Map<Column, Source> sources = new EnumMap<>(Column.class);
  final Map<Property, Value> values = new EnumMap<>(Property.class);

  /** The values that no table gave. */
  final Set<Property> invented = EnumSet.noneOf(Property.class);

  /** Empty if it has none. */
  String family = "";

  /** What the tables call its family, which in the file may need another name. */
  String familyLabel = "";

  Item(String name, String place) {
    this.name = name;
    this.place = place;
  }

  /** Null if there is no such column, or the cell is blank. */
  @Nullable Source filled(Column column) {
    Source source = sources.get(column);
    return source == null || source.cell().isBlank() ? null : source;
  }

  /** 0 for a value that is not there. */
  Rational exact(Property property) {
    Value value = values.get(property);
    return value == null ? Rational.ZERO : value.exact();
  }

  String at(@Nullable Property property) {
    Source source = property == null ? null : sources.get(Column.valueOf(property.name()));
    return source == null ? place : source.at();
  }

  Product product() {
    return new Product(
        name,
        exact(Property.PRODUCTION),
        exact(Property.USAGE),
        exact(Property.CAPACITY),
        exact(Property.THRESHOLD),
        exact(values.containsKey(Property.INITIAL) ? Property.INITIAL : Property.CAPACITY));
  }
}
