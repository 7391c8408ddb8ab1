package jitworkbench.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jitworkbench.core.internal.line.FastLine;
import jitworkbench.core.internal.line.Moves;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.search.Endurance;
import jitworkbench.core.internal.sequence.Decider;
import jitworkbench.core.internal.sequence.Guard;
import jitworkbench.core.internal.stability.Guards;
import jitworkbench.core.internal.stability.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * Decides run by run on the shop floor, from measured stock. It counts the runs that it is told of
 * for the {@code level} term, so it belongs to one line and one thread.
 */
public final class Dispatcher {
  /** It is asked at the end of a refill, so a last product this full counts as full. */
  private static final Rational NEARLY_FULL = Rational.of(99, 100);

  private final Line line;
  private final Rule rule;
  private final FastLine fast;
  private final Decider bare;
  private final int[] counts;
  private boolean asked;

  Dispatcher(FastLine fast, Rule rule) {
    this.line = fast.moves.line();
    this.rule = rule;
    this.fast = fast;
    bare = new Decider(fast, rule);
    counts = new int[fast.size];
  }

  /**
   * The next run. Each call but the first counts as a run of its last product.
   *
   * @param stock measured levels; a product that is left out has the line's initial stock
   * @param last the product just made, or its refill node; null for the line's own
   * @throws IllegalArgumentException if a name is unknown or a level does not fit its buffer
   */
  public Decision next(Map<String, Rational> stock, @Nullable String last, Budget budget) {
    Optional<Network.Node> node = Optional.ofNullable(last).flatMap(line::refillNode);
    String made =
        node.map(Network.Node::product).orElse(last == null ? line.last().orElse(null) : last);
    String at =
        node.map(Network.Node::name).orElse(last == null ? line.lastNode().orElse(null) : null);
    List<Product> products = measured(stock, made);
    int index = fast.moves.names().indexOf(made == null ? "" : made);
    if (asked && made != null && index >= 0) {
      counts[index]++;
    }
    asked = true;
    List<Product> inUse = products.stream().filter(Product::isInUse).toList();
    if (!rule.guarded()
        && index >= 0
        && inUse.get(index).initial().equals(inUse.get(index).capacity())) {
      double[] ages = new double[fast.size];
      Arrays.setAll(ages, i -> fast.age(i, inUse.get(i).initial()));
      return bare.decide(place(index, at), ages, counts, null, Schedule.Guard.OFF);
    }
    Line.Builder today = line.toBuilder().last(made, at);
    products.forEach(today::replace);
    return fromStart(new FastLine(Moves.of(today.build())), budget);
  }

  /**
   * The decision of the unguarded rule after the first runs of a schedule of this line. It says how
   * the candidates for the next run were scored, and does not count as a call of {@link #next}.
   */
  public Decision explain(List<Schedule.Run> before) {
    List<String> names = fast.moves.names();
    int[] made = new int[fast.size];
    before.forEach(run -> made[names.indexOf(run.product())]++);
    if (before.isEmpty()) {
      return bare.decide(fast.moves.start(), fast.initialAges(), made, null, Schedule.Guard.OFF);
    }
    Schedule.Run last = before.get(before.size() - 1);
    double[] ages = new double[fast.size];
    for (int i = 0; i < ages.length; i++) {
      Product product = fast.moves.product(i);
      ages[i] =
          (product.capacity().doubleValue() - last.stock().get(i)) / product.usage().doubleValue();
    }
    int place = place(names.indexOf(last.product()), last.node());
    return bare.decide(place, ages, made, null, Schedule.Guard.OFF);
  }

  private List<Product> measured(Map<String, Rational> stock, @Nullable String made) {
    List<Product> products = new ArrayList<>(line.products());
    stock.forEach(
        (name, level) -> {
          Product product = products.get(line.requireIndexOf(name));
          if (level.signum() < 0 || product.capacity().isLessThan(level)) {
            throw new IllegalArgumentException(
                "The stock of %s is %s; use 0 to %s."
                    .formatted(
                        name, level.toDecimalString(), product.capacity().toDecimalString()));
          }
          products.set(line.requireIndexOf(name), product.with(Product.Property.INITIAL, level));
        });
    if (made != null) {
      Product product = products.get(line.requireIndexOf(made));
      if (!product.initial().isLessThan(product.capacity().times(NEARLY_FULL))) {
        products.set(
            line.requireIndexOf(made), product.with(Product.Property.INITIAL, product.capacity()));
      }
    }
    return products;
  }

  private int place(int product, @Nullable String node) {
    int place = 0;
    while (fast.moves.place(place).product() != product
        || (node != null && !fast.moves.place(place).name().equals(node))) {
      place++;
    }
    return place;
  }

  private Decision fromStart(FastLine today, Budget budget) {
    Optional<Proof> proof =
        rule.guarded()
            ? Portfolio.ofStart(today, Long.MAX_VALUE, budget).proof()
            : Optional.empty();
    Guard guard =
        rule.guarded()
            ? Guards.of(today, proof, budget).orElseGet(() -> new Endurance(today))
            : null;
    Schedule.Guard status = rule.guarded() ? Guards.status(proof) : Schedule.Guard.OFF;
    return new Decider(today, rule)
        .decide(today.moves.start(), today.initialAges(), counts, guard, status);
  }
}
