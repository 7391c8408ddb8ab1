package jitworkbench.dsl.internal.edit;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PRODUCT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.syntax.Names;
import jitworkbench.dsl.internal.xtext.model.Last;

/** States many numbers of a line at once, and what it is set up for. */
public record UpdateSteps(Steps steps) {
  public void state(Map<String, Map<Property, Rational>> numbers) {
    ProductEdits products = new ProductEdits(steps.splicer());
    List<TextEdit> edits = new ArrayList<>();
    numbers.forEach((name, values) -> edits.addAll(products.state(name, values)));
    steps.take(edits);
  }

  /** A refill node that is named stays, if the product does. */
  public void setLast(String product) {
    Splicer splicer = steps.splicer();
    Last last = steps.meaning().syntax().first(Last.class);
    String words = "last " + Names.write(product);
    if (last == null) {
      steps.take(splicer.addDeclaration(null, words));
    } else if (!splicer.named(PRODUCT, product).equals(last.getProduct())) {
      steps.take(splicer.replace(splicer.places().of(last), words));
    }
  }
}
