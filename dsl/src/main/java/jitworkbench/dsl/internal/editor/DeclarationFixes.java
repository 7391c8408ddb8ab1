package jitworkbench.dsl.internal.editor;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.FAMILY;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.NODE;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PRODUCT;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.editor.Fix;
import jitworkbench.dsl.internal.edit.Splicer;
import jitworkbench.dsl.internal.meaning.Meaning;
import jitworkbench.dsl.internal.problem.Range;
import jitworkbench.dsl.internal.syntax.Names;
import jitworkbench.dsl.internal.syntax.Places.Slot;
import jitworkbench.dsl.internal.syntax.Tokens;
import jitworkbench.dsl.internal.xtext.model.Family;
import jitworkbench.dsl.internal.xtext.model.NetworkBlock;
import jitworkbench.dsl.internal.xtext.model.Product;
import jitworkbench.dsl.internal.xtext.model.RefillNode;
import jitworkbench.dsl.internal.xtext.model.SetupNode;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Declares what an unknown name should stand for. */
record DeclarationFixes(Splicer splicer) {
  List<Fix> declare(Range reference) {
    Meaning meaning = splicer.meaning();
    int token = meaning.places().tokens().indexAt(reference.start());
    Slot slot = meaning.places().startingAt(token);
    String name = Names.read(reference.in(meaning.text()));
    if (slot == null
        || name.isBlank()
        || !(slot.feature().getEType() instanceof EClass type)
        || meaning.symbols().find(type, name) != null) {
      return List.of();
    }
    String written = Names.write(name);
    List<Fix> fixes = new ArrayList<>();
    if (type.isSuperTypeOf(PRODUCT)) {
      // With no usage it changes no result, and draws a warning until it has its numbers.
      String product =
          "product %s { production 100%s  usage 0  capacity 1000  threshold 50%% }  // numbers to be set"
              .formatted(written, new Templates(meaning).perUnit());
      fixes.addAll(
          QuickFixes.fix(
              "Declare the product " + written,
              splicer.addDeclaration(lastOf(Product.class), product)));
    }
    if (type.isSuperTypeOf(FAMILY)) {
      EObject after = lastOf(Family.class);
      var edit =
          splicer.addDeclaration(
              after == null ? lastOf(Product.class) : after, "family " + written);
      fixes.addAll(QuickFixes.fix("Declare the family " + written, edit));
    }
    NetworkBlock network = EcoreUtil2.getContainerOfType(slot.owner(), NetworkBlock.class);
    if (type.equals(NODE) && network != null) {
      String node = node(token, written);
      fixes.add(new Fix("Declare " + node, splicer.addEntries(network, List.of(node))));
    }
    return fixes;
  }

  private @Nullable EObject lastOf(Class<? extends EObject> type) {
    List<? extends EObject> all = splicer.meaning().syntax().all(type);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  /** The neighbours on its path tell which kind of node is missing. */
  private String node(int token, String name) {
    if (neighbour(token, -1) instanceof SetupNode setup && setup.getProduct() != null) {
      return "refill " + name + " for " + Names.write(setup.getProduct().getName());
    } else if (neighbour(token, 1) instanceof RefillNode refill && refill.getProduct() != null) {
      return "setup " + name + " for " + Names.write(refill.getProduct().getName());
    }
    return "idle " + name;
  }

  private @Nullable EObject neighbour(int token, int side) {
    Tokens tokens = splicer.places().tokens();
    return tokens.text(token + side).equals("->")
        ? splicer.meaning().symbols().find(NODE, Names.read(tokens.text(token + 2 * side)))
        : null;
  }
}
