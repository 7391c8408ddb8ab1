package jitworkbench.tables.internal.line;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import jitworkbench.core.Product.Property;
import jitworkbench.tables.Column;
import jitworkbench.tables.Note;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.layout.Table;
import jitworkbench.tables.internal.value.Numbers;

/**
 * Lots and safety stock, which a line cannot state. A lot is no level, but it bounds one: a refill
 * from the threshold to the brim has to be at least that large.
 */
record Lots(Job job, Levels levels) {
  private static final Set<Column> COLUMNS = EnumSet.range(Column.SAFETY, Column.LOT);

  void read(Item item, Counting counting) {
    for (Column column : List.of(Column.MINIMUM, Column.MULTIPLE, Column.LOT)) {
      Item.Source source = item.filled(column);
      if (source != null && Numbers.isNumber(source.cell().text())) {
        item.leastLot = item.leastLot.max(levels.level(item, source, counting).exact());
      }
    }
    Item.Source lot = item.filled(Column.LOT);
    Item.Value threshold = item.values.get(Property.THRESHOLD);
    if (lot != null
        && item.leastLot.signum() > 0
        && !item.has(Property.CAPACITY)
        && threshold != null
        && !threshold.text().endsWith("%")) {
      item.values.put(
          Property.CAPACITY, Item.Value.quantity(threshold.exact().plus(item.leastLot)));
      job.remark(
          Note.Kind.ASSUMED,
          lot.about()
              + " is a lot. There is no capacity, so a buffer holds its threshold and one lot.");
    }
  }

  /** Says what the proofs will not know. */
  void tell(Layout layout, List<Item> items) {
    for (Column column : COLUMNS) {
      for (Table table : layout.holding(column)) {
        job.remark(
            column == Column.SAFETY || column == Column.MINIMUM
                ? Note.Kind.LEFT_OUT
                : Note.Kind.WARNING,
            table.about(column)
                + (column == Column.SAFETY
                    ? ", a safety stock. A stock-out is a stock under 0."
                    : column == Column.MINIMUM
                        ? ", a least lot."
                        : " is a rule for lots, which no verdict takes into account: each refill fills its buffer."));
      }
    }
    List<Item> cramped =
        items.stream()
            .filter(
                item ->
                    item.exact(Property.USAGE).signum() > 0
                        && item.exact(Property.CAPACITY)
                            .minus(item.exact(Property.THRESHOLD))
                            .isLessThan(item.leastLot))
            .toList();
    if (!cramped.isEmpty()) {
      job.remark(
          Note.Kind.WARNING,
          "Less than one lot fits between the threshold and the capacity of "
              + Item.names(cramped)
              + ", so a verdict may rest on runs that are too short for the plant.");
    }
  }
}
