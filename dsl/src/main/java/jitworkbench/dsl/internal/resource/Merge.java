package jitworkbench.dsl.internal.resource;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import jitworkbench.dsl.internal.xtext.model.JitFile;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Makes a model equal to another by small changes, so that what points into it stays valid. */
final class Merge {
  private final Map<EObject, EObject> twins;

  private Merge(Map<EObject, EObject> twins) {
    this.twins = twins;
  }

  static void into(JitFile live, JitFile fresh) {
    Merge merge = new Merge(Matching.of(live, fresh));
    merge.copy(fresh);
    fresh.eAllContents().forEachRemaining(merge::copy);
  }

  @SuppressWarnings("unchecked") // EMF hands out the list of any feature as an Object.
  private void copy(EObject fresh) {
    EObject live = (EObject) requireNonNull(twin(fresh));
    for (EStructuralFeature feature : fresh.eClass().getEAllStructuralFeatures()) {
      if (feature.isMany()) {
        List<?> values = ((List<?>) fresh.eGet(feature)).stream().map(this::twin).toList();
        ECollections.setEList((EList<Object>) live.eGet(feature), values);
      } else if (!Objects.equals(live.eGet(feature), twin(fresh.eGet(feature)))) {
        live.eSet(feature, twin(fresh.eGet(feature)));
      }
    }
  }

  /** What stands for a value of the fresh model in the live one. */
  private @Nullable Object twin(@Nullable Object value) {
    return value instanceof EObject object
        ? twins.computeIfAbsent(object, fresh -> EcoreUtil.create(fresh.eClass()))
        : value;
  }
}
