package jitworkbench.tables.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Product.Property;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.Sketch;
import jitworkbench.tables.Update;

/** Lists the numbers in which two texts of one line differ, as those texts write them. */
final class Changes {
  private Changes() {}

  static List<Update.Change> between(Reading before, Reading after) {
    Sketch old = Sketch.of(before).orElseThrow();
    Sketch now = Sketch.of(after).orElseThrow();
    Line was = before.line().orElseThrow();
    Line is = after.line().orElseThrow();
    List<Update.Change> changes = new ArrayList<>();
    int count = was.products().size();
    for (int p = 0; p < count; p++) {
      for (Property property : Property.values()) {
        String from = words(old, was.products().get(p), property);
        String to = words(now, is.products().get(p), property);
        if (!from.equals(to)) {
          changes.add(
              new Update.Change(was.products().get(p).name(), property.keyword(), from, to));
        }
      }
    }
    for (int p = 0; p < count; p++) {
      for (int q = 0; q < count; q++) {
        if (!Objects.equals(old.setups().time(p, q), now.setups().time(p, q))) {
          changes.add(
              new Update.Change(
                  old.products().get(p) + " -> " + old.products().get(q),
                  "setup",
                  old.setups().words(p, q),
                  now.setups().words(p, q)));
        }
      }
    }
    if (!was.last().equals(is.last())) {
      changes.add(
          new Update.Change(
              "The line", "last", was.last().orElse("none"), is.last().orElse("none")));
    }
    return changes;
  }

  private static String words(Sketch sketch, Product product, Property property) {
    String written = sketch.written(product.name(), property);
    return written.isEmpty()
        ? "not stated"
        : written.endsWith("%")
            ? written + " (" + product.get(property).toDecimalString() + ")"
            : written;
  }
}
