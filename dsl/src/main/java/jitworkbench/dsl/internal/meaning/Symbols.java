package jitworkbench.dsl.internal.meaning;

import static jitworkbench.dsl.internal.problem.Wording.shown;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ITEM;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ITEM__NAME;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.LAST__NODE;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.NODE__NAME;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import jitworkbench.dsl.internal.problem.Code;
import jitworkbench.dsl.internal.problem.Finding;
import jitworkbench.dsl.internal.problem.Range;
import jitworkbench.dsl.internal.problem.Spelling;
import jitworkbench.dsl.internal.syntax.Names;
import jitworkbench.dsl.internal.syntax.Places.Slot;
import jitworkbench.dsl.internal.xtext.model.Family;
import jitworkbench.dsl.internal.xtext.model.Item;
import jitworkbench.dsl.internal.xtext.model.NetworkBlock;
import jitworkbench.dsl.internal.xtext.model.Node;
import jitworkbench.dsl.internal.xtext.model.Product;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/** The two name spaces of a file: products with families, and nodes. */
public final class Symbols {
  private final Map<String, EObject> items = new LinkedHashMap<>();
  private final Map<String, EObject> nodes = new LinkedHashMap<>();

  private Symbols() {}

  /** Collects the names, and sets every reference of the model that can be resolved. */
  static Symbols link(Checker checker) {
    Symbols symbols = new Symbols();
    for (Item item : checker.syntax().all(Item.class)) {
      Range range = checker.places().of(item, ITEM__NAME);
      declare(checker, symbols.items, item.getName(), item, range);
    }
    NetworkBlock network = checker.syntax().first(NetworkBlock.class);
    for (NetworkBlock block : checker.syntax().all(NetworkBlock.class)) {
      for (Node node : block.getNodes()) {
        declare(
            checker, symbols.nodes, node.getName(), node, checker.places().of(node, NODE__NAME));
      }
    }
    for (int token = 0; token < checker.places().tokens().size(); token++) {
      checker.cancel().checkAt(token);
      Slot slot = checker.places().startingAt(token);
      // Without a network, the core knows the names of the nodes that it derives.
      if (slot != null
          && slot.feature() instanceof EReference reference
          && (network != null || !reference.equals(LAST__NODE))) {
        symbols.resolve(checker, slot, reference.getEReferenceType());
      }
    }
    return symbols;
  }

  private static void declare(
      Checker checker, Map<String, EObject> space, String name, EObject part, Range range) {
    EObject first = space.putIfAbsent(name, part);
    if (name.isBlank()) {
      checker.report(
          Code.EMPTY_NAME, range, part, "A name cannot be empty. Write one in the quotes.");
    } else if (first != null && !checker.findings().isFull()) {
      String message = "%s is already the name of the %s on line %s. Give each a name of its own.";
      checker.report(
          Code.DUPLICATE_NAME,
          range,
          part,
          message.formatted(shown(name), noun(first.eClass()), checker.lineOf(first)));
    }
  }

  private void resolve(Checker checker, Slot slot, EClass type) {
    String name = Names.read(slot.range().in(checker.syntax().text()));
    EObject target = space(type).get(name);
    if (type.isInstance(target)) {
      slot.owner().eSet(slot.feature(), target);
    } else if (!checker.findings().isFull()) {
      Optional<String> near = Spelling.nearest(name, names(type)).map(Names::write);
      String fact =
          target == null
              ? "There is no %s named %s.".formatted(noun(type), shown(name))
              : "%s is a %s, but a %s must stand here."
                  .formatted(shown(name), noun(target.eClass()), noun(type));
      String remedy =
          near.map(" Did you mean %s?"::formatted)
              .orElse(target == null ? " Declare it, or name one that exists." : " Name one.");
      String[] mends = near.stream().toArray(String[]::new);
      checker
          .findings()
          .add(
              Finding.replacing(Code.UNKNOWN_NAME, slot.range(), fact + remedy, mends)
                  .about(slot.owner()));
    }
  }

  /** What a type of the model is called in messages, such as "refill node". */
  public static String noun(EClass type) {
    return type.equals(ITEM)
        ? "product or family"
        : type.getName().replaceAll("(?<=.)(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
  }

  private Map<String, EObject> space(EClass type) {
    return ITEM.isSuperTypeOf(type) ? items : nodes;
  }

  /** The names of all parts of a type, in the order of their declaration. */
  public List<String> names(EClass type) {
    return space(type).entrySet().stream()
        .filter(entry -> type.isInstance(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** What has this name in the name space of a type, or null. It may be of another type. */
  public @Nullable EObject find(EClass type, String name) {
    return space(type).get(name);
  }

  /** This name or, if its name space has it already, this name with a number. */
  public String freeName(EClass type, String wish) {
    String name = wish;
    for (int number = 2; find(type, name) != null; number++) {
      name = wish + "_" + number;
    }
    return name;
  }

  public @Nullable Product product(String name) {
    return items.get(name) instanceof Product product ? product : null;
  }

  /** The products in their order, without those that repeat a name. */
  public List<Product> products() {
    return items.values().stream()
        .filter(Product.class::isInstance)
        .map(Product.class::cast)
        .toList();
  }

  public List<Product> members(Family family) {
    return products().stream().filter(product -> family.equals(product.getFamily())).toList();
  }
}
