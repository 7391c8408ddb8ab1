package jitworkbench.dsl.internal.resource;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import jitworkbench.core.Network;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.internal.edit.DraftNetwork;
import jitworkbench.dsl.internal.meaning.Meaning;
import jitworkbench.dsl.internal.meaning.MeaningReading;
import jitworkbench.dsl.internal.xtext.model.Hop;
import jitworkbench.dsl.internal.xtext.model.JitFile;
import jitworkbench.dsl.internal.xtext.model.ModelFactory;
import jitworkbench.dsl.internal.xtext.model.NetworkBlock;
import jitworkbench.dsl.internal.xtext.model.Node;
import jitworkbench.dsl.internal.xtext.model.Path;
import jitworkbench.dsl.internal.xtext.model.Product;
import jitworkbench.dsl.internal.xtext.model.RefillNode;
import jitworkbench.dsl.internal.xtext.model.SetupNode;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The model that a resource has for a text. A diagram needs an object for each node and arc, so a
 * derived network is in it as if it were written.
 */
final class Models {
  /** A derived network with more arcs than this, at about 140 products, lacks its direct ones. */
  private static final int MOST_ARCS = 20_000;

  private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

  private Models() {}

  /** A new model, which shares nothing with the reading. */
  static JitFile of(Reading reading) {
    Meaning meaning = MeaningReading.meaningOf(reading);
    EcoreUtil.Copier copies = new EcoreUtil.Copier();
    JitFile file = (JitFile) copies.copy(meaning.syntax().file());
    copies.copyReferences();
    DraftNetwork draft = new DraftNetwork(meaning);
    if (draft.isDerived()) {
      Map<String, Node> nodes = new HashMap<>();
      NetworkBlock block = FACTORY.createNetworkBlock();
      for (Network.Node derived : draft.nodes()) {
        Node node =
            node(
                derived,
                name -> (Product) requireNonNull(copies.get(meaning.symbols().product(name))));
        node.setName(derived.name());
        nodes.put(derived.name(), node);
        block.getNodes().add(node);
      }
      for (Network.Arc arc : draft.arcs()) {
        Node from = requireNonNull(nodes.get(arc.from()));
        Node to = requireNonNull(nodes.get(arc.to()));
        boolean direct = from instanceof RefillNode && to instanceof SetupNode;
        if (!direct || draft.arcs().size() <= MOST_ARCS) {
          block.getPaths().add(path(from, to));
        }
      }
      file.getDeclarations().add(block);
    }
    return file;
  }

  private static Node node(Network.Node derived, Function<String, Product> products) {
    return switch (derived.kind()) {
      case IDLE -> FACTORY.createIdleNode();
      case SETUP -> {
        SetupNode setup = FACTORY.createSetupNode();
        setup.setProduct(products.apply(requireNonNull(derived.product())));
        yield setup;
      }
      case REFILL -> {
        RefillNode refill = FACTORY.createRefillNode();
        refill.setProduct(products.apply(requireNonNull(derived.product())));
        yield refill;
      }
    };
  }

  private static Path path(Node from, Node to) {
    Hop hop = FACTORY.createHop();
    hop.setTo(to);
    Path path = FACTORY.createPath();
    path.setFrom(from);
    path.getHops().add(hop);
    return path;
  }
}
