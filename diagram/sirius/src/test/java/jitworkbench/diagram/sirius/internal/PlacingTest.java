package jitworkbench.diagram.sirius.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eclipse.emf.ecore.EcorePackage.Literals.EINT;
import static org.eclipse.emf.ecore.EcorePackage.Literals.EOBJECT;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** One class with the features of Sirius's notation stands in for all of its classes. */
class PlacingTest {
  private final EClass type = EcoreFactory.eINSTANCE.createEClass();

  PlacingTest() {
    EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(type);
    for (String name : List.of("x", "y", "width")) {
      EAttribute number = EcoreFactory.eINSTANCE.createEAttribute();
      number.setName(name);
      number.setEType(EINT);
      type.getEStructuralFeatures().add(number);
    }
    for (String name : List.of("data", "layoutConstraint", "children")) {
      EReference part = EcoreFactory.eINSTANCE.createEReference();
      part.setName(name);
      part.setEType(EOBJECT);
      part.setContainment(true);
      part.setUpperBound(name.equals("children") ? -1 : 1);
      type.getEStructuralFeatures().add(part);
    }
  }

  private EObject with(String feature, Object value) {
    EObject object = EcoreUtil.create(type);
    object.eSet(type.getEStructuralFeature(feature), value);
    return object;
  }

  /** Adds a box at the origin, and gives its x afterwards. */
  @SuppressWarnings("unchecked")
  private Object add(EObject notation, int width) {
    EObject bounds = with("width", width);
    ((List<EObject>) notation.eGet(type.getEStructuralFeature("children")))
        .add(with("layoutConstraint", bounds));
    return bounds.eGet(type.getEStructuralFeature("x"));
  }

  @Test
  void movesOnlyANewBoxClearOfTheOthers() {
    EObject notation = EcoreUtil.create(type);
    Placing.watch(with("children", List.of(with("data", notation))));

    assertThat(add(notation, 400)).isEqualTo(0);
    assertThat(add(notation, -1)).isEqualTo(460);
  }
}
