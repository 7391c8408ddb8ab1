package jitworkbench.core.internal.sizing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.Sizing;

/**
 * The initial stock that a sizing must leave alone.
 *
 * @param levels for each product in use; empty where the sizing may choose
 */
record KeptStock(List<Optional<Rational>> levels) {

  /**
   * What to try, the most wanted first: in given buffers the whole stock, then the measured stock,
   * and last none.
   */
  static List<KeptStock> choices(Circuit circuit, Sizing.Goal goal, Sizing.Stock stock) {
    for (String name : stock.measured().keySet()) {
      if (circuit.line.indexOf(name) < 0) {
        throw new IllegalArgumentException(
            "The stock names '" + name + "', but the line has no such product.");
      }
    }
    List<Product> products = circuit.moves.products();
    KeptStock measured =
        new KeptStock(
            products.stream()
                .map(p -> Optional.ofNullable(stock.measured().get(p.name())))
                .toList());
    KeptStock whole =
        new KeptStock(
            products.stream()
                .map(p -> Optional.of(stock.measured().getOrDefault(p.name(), p.initial())))
                .toList());
    KeptStock none = new KeptStock(products.stream().map(p -> Optional.<Rational>empty()).toList());
    boolean fits =
        products.stream()
            .noneMatch(
                p -> p.capacity().isLessThan(stock.measured().getOrDefault(p.name(), p.initial())));
    if (!stock.kept() || !(goal.capacities() || fits)) {
      return List.of(none);
    }
    return Stream.of(goal.capacities() ? measured : whole, measured, none).distinct().toList();
  }

  boolean isEmpty() {
    return levels.stream().allMatch(Optional::isEmpty);
  }

  /** For each product, the time that its kept stock lasts; NaN where none is kept. */
  double[] covers(Circuit circuit) {
    double[] covers = new double[circuit.size];
    for (int q = 0; q < covers.length; q++) {
      covers[q] = levels.get(q).map(Rational::doubleValue).orElse(Double.NaN) / circuit.usage[q];
    }
    return covers;
  }
}
