package jitworkbench.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import jitworkbench.core.Network;
import jitworkbench.core.Network.Kind;
import jitworkbench.core.Network.Node;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.SetupSheet;
import jitworkbench.dsl.edit.Sketch;
import org.jspecify.annotations.Nullable;

/** The times that each setup node can take, by the refill nodes that lead to it. */
final class SetupTimes {
  static final String FORBIDDEN = "forbidden";

  private final Sketch sketch;
  private final SetupSheet sheet;
  private final Map<String, List<Node>> before = new HashMap<>();
  private final Map<String, NavigableSet<Rational>> times = new HashMap<>();

  SetupTimes(Sketch sketch) {
    this.sketch = sketch;
    sheet = sketch.setups();
    for (Network.Arc arc : sketch.network().arcs()) {
      before.computeIfAbsent(arc.to(), name -> new ArrayList<>()).add(node(arc.from()));
    }
    for (Node node : sketch.network().nodes()) {
      if (node.kind() == Kind.SETUP) {
        times.put(node.name(), times(node));
      }
    }
  }

  private Node node(String name) {
    return sketch.node(name).orElseThrow();
  }

  private List<Node> before(String name) {
    return before.getOrDefault(name, List.of());
  }

  private NavigableSet<Rational> times(Node setup) {
    NavigableSet<Rational> all = new TreeSet<>();
    if (setup.takes() != null) {
      all.add(setup.takes());
    }
    for (Node source : before(setup.name())) {
      for (Node refill : source.kind() == Kind.IDLE ? before(source.name()) : List.of(source)) {
        Rational time = time(refill, setup);
        if (time != null) {
          all.add(time);
        }
      }
    }
    return all;
  }

  private boolean isKnown(Node refill, Node setup) {
    int from = sketch.indexOf(refill.product());
    int to = sketch.indexOf(setup.product());
    return from >= 0 && to >= 0 && sheet.source(from, to) != SetupSheet.Source.MISSING;
  }

  private @Nullable Rational time(Node refill, Node setup) {
    Rational time =
        isKnown(refill, setup)
            ? sheet.time(sketch.indexOf(refill.product()), sketch.indexOf(setup.product()))
            : null;
    return time == null || setup.takes() == null ? time : setup.takes();
  }

  /** As {@code takes 30 min to 2 h}; empty if no move leads through the node. */
  String summary(Node setup) {
    NavigableSet<Rational> all = times.get(setup.name());
    if (all == null || all.isEmpty()) {
      return "";
    }
    return "takes "
        + sketch.time(all.first())
        + (all.size() == 1 ? "" : " to " + sketch.time(all.last()));
  }

  String words(String refill, String setup) {
    Rational time = time(node(refill), node(setup));
    if (time == null) {
      return isKnown(node(refill), node(setup)) ? FORBIDDEN : "";
    }
    return sketch.time(time);
  }

  String label(String refill, String setup) {
    return varies(setup) || time(node(refill), node(setup)) == null ? words(refill, setup) : "";
  }

  private boolean varies(String setup) {
    NavigableSet<Rational> all = times.get(setup);
    return all != null && all.size() > 1;
  }

  /** The room at the side of the busiest setup node, in labels; a bare arc needs half of one. */
  int mostLabels() {
    int most = 0;
    for (String setup : times.keySet()) {
      int direct = (int) before(setup).stream().filter(node -> node.kind() == Kind.REFILL).count();
      most = Math.max(most, varies(setup) ? direct : (direct + 1) / 2);
    }
    return most;
  }
}
