package jitworkbench.dsl.internal.resource;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.HOP__TO;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PATH__FROM;

import jitworkbench.dsl.internal.xtext.model.Hop;
import jitworkbench.dsl.internal.xtext.model.Node;
import jitworkbench.dsl.internal.xtext.model.Path;
import org.jspecify.annotations.Nullable;

/**
 * The ends of the arc that a hop stands for; null where the text names an unknown node. Nothing is
 * resolved, since that would load a resource again while it unloads.
 */
public final class Arcs {
  private Arcs() {}

  public static @Nullable Node from(Hop hop) {
    if (!(hop.eContainer() instanceof Path path)) {
      return null;
    }
    int place = path.getHops().indexOf(hop);
    return place == 0 ? (Node) path.eGet(PATH__FROM, false) : to(path.getHops().get(place - 1));
  }

  public static @Nullable Node to(Hop hop) {
    return (Node) hop.eGet(HOP__TO, false);
  }
}
