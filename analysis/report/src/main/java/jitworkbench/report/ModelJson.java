package jitworkbench.report;

import java.util.List;
import java.util.stream.IntStream;
import jitworkbench.core.Line;
import jitworkbench.core.Network;
import jitworkbench.core.Product;
import jitworkbench.dsl.Problem;
import jitworkbench.dsl.Reading;

/** The JSON of a file: its problems and its line. */
public final class ModelJson {
  private ModelJson() {}

  public static void check(JsonOut out, Reading reading) {
    out.objects("problems", reading.problems(), problem -> problem(out, problem)).name("line");
    reading.line().ifPresentOrElse(line -> out.object(o -> line(o, line)), () -> out.value(null));
  }

  public static void problem(JsonOut out, Problem problem) {
    out.field("severity", problem.severity().keyword())
        .field("code", problem.code())
        .field("message", problem.message())
        .field("line", problem.span().line())
        .field("column", problem.span().column());
  }

  private static void line(JsonOut out, Line line) {
    out.objects(
        "products",
        line.products(),
        product -> {
          out.field("name", product.name());
          for (Product.Property property : Product.Property.values()) {
            out.field(property.keyword(), product.get(property));
          }
        });
    List<Integer> all = IntStream.range(0, line.products().size()).boxed().toList();
    out.name("setups")
        .array(
            () ->
                all.forEach(
                    p -> out.array(() -> all.forEach(q -> out.value(line.setups().time(p, q))))));
    out.field("unit", line.timeUnit().isEmpty() ? null : line.timeUnit());
    out.field("last", line.last()).field("lastNode", line.lastNode()).name("network");
    line.writtenNetwork()
        .ifPresentOrElse(n -> out.object(o -> network(o, n)), () -> out.value(null));
  }

  private static void network(JsonOut out, Network network) {
    out.objects(
        "nodes",
        network.nodes(),
        node ->
            out.field("name", node.name())
                .field("kind", node.kind().keyword())
                .field("product", node.product())
                .field("takes", node.takes()));
    out.field("arcs", network.arcs().stream().map(arc -> List.of(arc.from(), arc.to())).toList());
  }
}
