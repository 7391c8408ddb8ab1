package jitworkbench.tables.internal.line;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jitworkbench.core.Rational;
import jitworkbench.tables.Column;
import jitworkbench.tables.Setting;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.layout.Table;

/**
 * A list of setups in which a priority decides between the rules that cover a pair, as in frePPLe.
 * Where the language would pick another rule, the pair gets one of its own.
 */
final class Priorities {
  private record Ranked(Rational priority, Rules.Pair pair, Rules.Rule rule) {}

  private final Map<Rules.Pair, Ranked> best = new LinkedHashMap<>();
  private final Comparator<Ranked> order;

  Priorities(Job job, Table table) {
    boolean highest = job.word(Setting.PRIORITY).equals("highest");
    Comparator<Ranked> lowest = Comparator.comparing(Ranked::priority);
    order = (highest ? lowest.reversed() : lowest).thenComparing(ranked -> -ranked.pair().points());
    if (job.word(Setting.PRIORITY).isEmpty()) {
      job.assume(
          table.about(Column.PRIORITY)
              + " decides between the rules for a pair: the lowest number wins.",
          Setting.PRIORITY,
          "highest");
    }
  }

  void add(Rules.Pair pair, Rules.Rule rule, Rational priority) {
    best.merge(pair, new Ranked(priority, pair, rule), this::winner);
  }

  private Ranked winner(Ranked one, Ranked other) {
    if (order.compare(one, other) == 0) {
      Rules.requireAgreement(
          other.pair(), one.rule(), other.rule(), "Give one of them another priority.");
    }
    return order.compare(one, other) <= 0 ? one : other;
  }

  void addTo(Rules rules, List<Item> items) {
    Map<Rules.Pair, Rules.Rule> ranked = new LinkedHashMap<>();
    best.forEach((pair, one) -> ranked.put(pair, one.rule()));
    for (Item from : items) {
      for (Item to : items) {
        List<Ranked> covering =
            from.equals(to)
                ? List.of()
                : Rules.covering(from, to).stream()
                    .map(best::get)
                    .filter(Objects::nonNull)
                    .toList();
        int points = covering.stream().mapToInt(one -> one.pair().points()).max().orElse(0);
        Ranked first = covering.stream().min(order).orElse(null);
        if (first != null) {
          covering.forEach(one -> winner(first, one));
          if (covering.stream()
              .anyMatch(
                  one ->
                      one.pair().points() == points
                          && !Objects.equals(one.rule().seconds(), first.rule().seconds()))) {
            ranked.put(new Rules.Pair(Side.product(from), Side.product(to)), first.rule());
          }
        }
      }
    }
    ranked.forEach(rules::add);
  }
}
