package jitworkbench.core.internal.sizing;

import java.util.Arrays;
import java.util.List;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.Sizing;
import jitworkbench.core.internal.line.Moves;

/**
 * A sizing in round numbers, not yet proved.
 *
 * @param first the refill nodes from the start to the end of the first turn
 * @param nodes those of each later turn
 */
record Fit(
    List<Product> products,
    List<Integer> first,
    List<Integer> nodes,
    Sizing.Wheel wheel,
    double meanStock,
    double cost) {

  static Fit of(Task task, List<Product> products, int[] first, int[] wheel, Timing turn) {
    double capacity = products.stream().mapToDouble(each -> each.capacity().doubleValue()).sum();
    double meanStock = capacity - turn.missing / turn.time;
    List<String> names =
        Arrays.stream(wheel)
            .mapToObj(node -> products.get(task.circuit.product[node]).name())
            .toList();
    return new Fit(
        products,
        Arrays.stream(first).boxed().toList(),
        Arrays.stream(wheel).boxed().toList(),
        new Sizing.Wheel(names, turn.setups, turn.idle, turn.time),
        meanStock,
        task.goal.capacities() ? capacity : meanStock);
  }

  /** The same moves and ages, with a stock-out where a buffer falls below a cover. */
  static Moves withoutCover(Moves moves, Rational cover) {
    return moves.with(
        moves.products().stream()
            .map(
                p -> {
                  Rational aside = p.usage().times(cover);
                  return new Product(
                      p.name(),
                      p.production(),
                      p.usage(),
                      p.capacity().minus(aside),
                      p.threshold().minus(aside),
                      p.initial().minus(aside));
                })
            .toList());
  }
}
