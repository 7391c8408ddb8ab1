package jitworkbench.dsl.internal.edit;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.HOP__TO;

import java.util.List;
import jitworkbench.core.Flaw;
import jitworkbench.core.Network;
import jitworkbench.dsl.edit.Part;
import jitworkbench.dsl.internal.meaning.Meaning;
import jitworkbench.dsl.internal.problem.Range;
import jitworkbench.dsl.internal.syntax.Places;
import jitworkbench.dsl.internal.xtext.model.Hop;
import jitworkbench.dsl.internal.xtext.model.NetworkBlock;
import jitworkbench.dsl.internal.xtext.model.Node;
import jitworkbench.dsl.internal.xtext.model.Path;
import jitworkbench.dsl.internal.xtext.model.Product;
import org.jspecify.annotations.Nullable;

/** Leads from the parts of a diagram to their words, and back. */
public record PartPlaces(Meaning meaning, DraftNetwork draft) {

  /** Null if nothing in the text stands for the part. */
  public @Nullable Range range(Part part) {
    if (part instanceof Part.Product product) {
      return product(product.name());
    } else if (part instanceof Part.Node named) {
      Network.Node node = draft.node(named.name());
      if (node == null || draft.isDerived()) {
        return node == null ? null : product(node.product());
      }
      return meaning.locator().range(new Flaw.OfNode(node.name()));
    }
    return draft.isDerived() ? derived((Part.Arc) part) : written((Part.Arc) part);
  }

  private @Nullable Range product(@Nullable String name) {
    return name == null || meaning.symbols().product(name) == null
        ? null
        : meaning.locator().range(new Flaw.OfProduct(name, null));
  }

  private @Nullable Range derived(Part.Arc arc) {
    Network.Node from = draft.node(arc.from());
    Network.Node to = draft.node(arc.to());
    if (from == null || to == null) {
      return null;
    } else if (from.kind() == Network.Kind.REFILL
        && from.product() != null
        && to.product() != null) {
      return meaning.locator().range(new Flaw.OfSetup(from.product(), to.product()));
    }
    return product(from.product() == null ? to.product() : from.product());
  }

  private @Nullable Range written(Part.Arc arc) {
    Hop hop = hop(arc);
    return hop == null ? null : source(hop).through(meaning.places().of(hop));
  }

  /** The name of the node at which a hop starts. */
  Range source(Hop hop) {
    Path path = (Path) hop.eContainer();
    int index = path.getHops().indexOf(hop);
    return index == 0
        ? meaning.places().keyword(path)
        : meaning.places().of(path.getHops().get(index - 1), HOP__TO);
  }

  /** The first hop that stands for an arc, or null. */
  @Nullable Hop hop(Part.Arc arc) {
    NetworkBlock block = meaning.syntax().first(NetworkBlock.class);
    for (Path path : block == null ? List.<Path>of() : block.getPaths()) {
      for (int i = 0; i < path.getHops().size(); i++) {
        if (arc.equals(DraftNetwork.arc(path, i))) {
          return path.getHops().get(i);
        }
      }
    }
    return null;
  }

  /** The part at a caret, or null. */
  public @Nullable Part at(int offset) {
    Places places = meaning.places();
    for (Product product : meaning.symbols().products()) {
      if (places.of(product).touches(offset)) {
        return new Part.Product(product.getName());
      }
    }
    NetworkBlock block = meaning.syntax().first(NetworkBlock.class);
    if (block == null) {
      return null;
    }
    for (Node node : block.getNodes()) {
      if (places.of(node).touches(offset)) {
        return new Part.Node(node.getName());
      }
    }
    for (Path path : block.getPaths()) {
      for (int i = 0; places.of(path).touches(offset) && i < path.getHops().size(); i++) {
        if (offset <= places.of(path.getHops().get(i)).end()) {
          return DraftNetwork.arc(path, i);
        }
      }
    }
    return null;
  }
}
