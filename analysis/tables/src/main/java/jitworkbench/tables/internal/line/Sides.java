package jitworkbench.tables.internal.line;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.Words;
import jitworkbench.tables.internal.file.Cell;
import jitworkbench.tables.internal.layout.Labels;
import jitworkbench.tables.internal.layout.Table;

/** Finds the products and families that the labels of setup tables stand for. */
final class Sides {
  private static final Set<String> ANY =
      Set.of(
          "*",
          "any",
          "all",
          "other",
          "others",
          "all others",
          "any other",
          "default",
          "else",
          "alle",
          "sonstige",
          "andere");

  private final Job job;
  private final Labels<Side> products = new Labels<>();
  private final Labels<Side> families = new Labels<>();
  private final Set<String> names = new LinkedHashSet<>();

  Sides(Job job, List<Item> items) {
    this.job = job;
    for (Item item : items) {
      products.add(item.name, Side.product(item));
      names.add(item.name);
      if (!item.family.isEmpty()) {
        families.add(item.familyLabel, Side.family(item));
      }
    }
  }

  /**
   * Reads the labels of one table. Where all are families, a product of the same name gives way.
   */
  Function<String, Optional<Side>> forTable(Table table, Set<String> labels) {
    boolean ofFamilies =
        labels.stream().noneMatch(label -> products.has(label) && !families.has(label))
            && labels.stream().anyMatch(label -> families.has(label) && !products.has(label));
    Map<String, Optional<Side>> known = new HashMap<>();
    return label ->
        known.computeIfAbsent(
            label,
            text -> {
              Side side = (ofFamilies || !products.has(text) ? families : products).find(text);
              if (side != null
                  && text.matches("\\d+")
                  && side.name().matches("\\d+")
                  && !side.name().equals(text)) {
                job.assume(
                    table.grid().source()
                        + ": Product numbers that differ only in leading zeros are the same product.");
              }
              return Optional.ofNullable(
                  side == null && ANY.contains(Words.key(text)) ? Side.ANY : side);
            });
  }

  /** A label that is skipped may be a misspelt product, whose forbidden pair would be lost. */
  void unknown(Table table, Cell label) {
    if (!job.word(Setting.SKIP_UNKNOWN).equals("yes")) {
      throw new Stop(
          "%s%s is no product or family. The products are %s. Correct it, or skip its setups if this line does not make it."
              .formatted(table.at(label), label.quoted(), Words.list(names)),
          Setting.SKIP_UNKNOWN);
    }
    job.leaveOut(
        table.grid().source()
            + ": The setups of "
            + label.quoted()
            + ", which is no product or family.");
  }
}
