package jitworkbench.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import jitworkbench.core.Network.Kind;
import jitworkbench.core.Network.Node;

/**
 * The moves of docs/model.md written out a second time, naively, as the yardstick of the tests.
 * Every product must be in use. The start is the node null.
 */
record Model(Line line, Network network) {

  /** A move that is allowed. */
  record Step(
      String node,
      int product,
      boolean viaIdle,
      Rational idle,
      Rational setup,
      Rational refill,
      List<Rational> lowest,
      List<Rational> stock) {
    boolean survives() {
      return lowest.stream().allMatch(level -> level.signum() >= 0);
    }

    double duration() {
      return idle.plus(setup).plus(refill).doubleValue();
    }
  }

  record Path(String node, int product, Rational setup) {}

  static Model of(Line line) {
    return new Model(line, line.network());
  }

  List<Rational> initial() {
    return line.products().stream().map(Product::initial).toList();
  }

  List<Step> allowed(String node, List<Rational> stock) {
    List<Path> direct = paths(node, stock, false);
    List<Path> waiting = paths(node, stock, true);
    List<Step> steps = new ArrayList<>();
    direct.stream()
        .filter(p -> wait(p, stock).signum() <= 0)
        .forEach(p -> steps.add(step(p, false, stock)));
    boolean mayIdle =
        List.of(direct, waiting).stream()
            .flatMap(List::stream)
            .allMatch(p -> wait(p, stock).signum() >= 0);
    for (Path path : waiting) {
      if (mayIdle
          && waiting.stream()
              .noneMatch(other -> wait(other, stock).isLessThan(wait(path, stock)))) {
        steps.add(step(path, true, stock));
      }
    }
    return steps;
  }

  List<Step> candidates(String node, List<Rational> stock) {
    List<Step> all = allowed(node, stock);
    List<Step> direct = all.stream().filter(step -> !step.viaIdle()).toList();
    return (direct.isEmpty() ? all : direct)
        .stream().sorted(Comparator.comparing(Step::product)).toList();
  }

  double longestSetup() {
    List<Rational> full = line.products().stream().map(Product::capacity).toList();
    return network.nodes().stream()
        .filter(node -> node.kind() == Kind.REFILL)
        .flatMap(
            node ->
                List.of(false, true).stream()
                    .flatMap(idle -> paths(node.name(), full, idle).stream()))
        .mapToDouble(path -> path.setup().doubleValue())
        .max()
        .orElse(0);
  }

  private Rational wait(Path path, List<Rational> stock) {
    Product product = line.products().get(path.product());
    return stock.get(path.product()).minus(product.threshold()).dividedBy(product.usage());
  }

  private List<Node> after(String name, Kind kind) {
    return network.nodes().stream()
        .filter(n -> n.kind() == kind && network.arcs().contains(new Network.Arc(name, n.name())))
        .toList();
  }

  private List<Path> paths(String node, List<Rational> stock, boolean viaIdle) {
    Node from =
        network.nodes().stream()
            .filter(
                n ->
                    n.kind() == Kind.REFILL
                        && (node == null
                            ? n.product().equals(line.last().orElse(null))
                            : n.name().equals(node)))
            .findFirst()
            .orElse(null);
    List<Node> setups;
    if (from == null) {
      setups = network.nodes().stream().filter(n -> n.kind() == Kind.SETUP).toList();
    } else if (viaIdle) {
      setups =
          after(from.name(), Kind.IDLE).stream()
              .flatMap(n -> after(n.name(), Kind.SETUP).stream())
              .toList();
    } else {
      setups = after(from.name(), Kind.SETUP);
    }
    int p = from == null ? -1 : line.indexOf(from.product());
    List<Path> paths = new ArrayList<>();
    for (Node setup : setups) {
      int q = line.indexOf(setup.product());
      Product made = line.products().get(q);
      Rational table = p >= 0 ? line.setups().time(p, q) : longestInto(q);
      Rational time = table == null || setup.takes() == null ? table : setup.takes();
      boolean idleTurn =
          p == q
              && Rational.ZERO.equals(time)
              && made.threshold().equals(made.capacity())
              && stock.get(q).equals(made.capacity());
      if (time != null && !idleTurn) {
        after(setup.name(), Kind.REFILL)
            .forEach(refill -> paths.add(new Path(refill.name(), q, time)));
      }
    }
    return paths;
  }

  private Rational longestInto(int q) {
    return IntStream.range(0, line.products().size())
        .mapToObj(p -> line.setups().time(p, q))
        .filter(Objects::nonNull)
        .reduce(Rational::max)
        .orElse(null);
  }

  private Step step(Path path, boolean viaIdle, List<Rational> stock) {
    int q = path.product();
    Product made = line.products().get(q);
    Rational idle = viaIdle ? wait(path, stock) : Rational.ZERO;
    Rational low = stock.get(q).minus(made.usage().times(idle.plus(path.setup())));
    Rational refill = made.capacity().minus(low).dividedBy(made.production().minus(made.usage()));
    List<Rational> lowest = new ArrayList<>();
    for (int i = 0; i < stock.size(); i++) {
      lowest.add(
          i == q
              ? low
              : stock
                  .get(i)
                  .minus(
                      line.products().get(i).usage().times(idle.plus(path.setup()).plus(refill))));
    }
    List<Rational> after = new ArrayList<>(lowest);
    after.set(q, made.capacity());
    return new Step(path.node(), q, viaIdle, idle, path.setup(), refill, lowest, after);
  }
}
