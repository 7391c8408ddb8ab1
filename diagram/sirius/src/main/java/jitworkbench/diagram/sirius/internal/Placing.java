package jitworkbench.diagram.sirius.internal;

import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Starts each new box to the right of all others. Sirius moves one that a tool made to the mouse,
 * but lays out those that come from the text where they start, which would be on top of the rest.
 *
 * <p>It listens to the diagram's notation, by the names of its features, as that is not in the
 * build.
 */
final class Placing extends AdapterImpl {
  private static final int GAP = 60;
  private static final int USUAL_WIDTH = 180;

  private Placing() {}

  /** Does nothing for a diagram that is just being created, which Sirius lays out as a whole. */
  static void watch(EObject diagram) {
    for (EObject annotation : diagram.eContents()) {
      if (get(annotation, "data") instanceof EObject notation
          && notation.eAdapters().stream().noneMatch(Placing.class::isInstance)) {
        notation.eAdapters().add(new Placing());
      }
    }
  }

  @Override
  public void notifyChanged(Notification change) {
    // One that an undo brings back has a place or a size already.
    if (change.getEventType() == Notification.ADD
        && change.getNewValue() instanceof EObject box
        && get(box, "layoutConstraint") instanceof EObject bounds
        && number(bounds, "x") == 0
        && number(bounds, "y") == 0
        && number(bounds, "width") < 0
        && get((EObject) change.getNotifier(), "children") instanceof List<?> boxes) {
      int right = 0;
      for (Object other : boxes) {
        if (!box.equals(other) && get((EObject) other, "layoutConstraint") instanceof EObject at) {
          right = Math.max(right, number(at, "x") + Math.max(USUAL_WIDTH, number(at, "width")));
        }
      }
      bounds.eSet(bounds.eClass().getEStructuralFeature("x"), right + GAP);
    }
  }

  private static int number(EObject bounds, String name) {
    return get(bounds, name) instanceof Integer number ? number : 0;
  }

  private static @Nullable Object get(EObject object, String name) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    return feature == null ? null : object.eGet(feature);
  }
}
