package jitworkbench.dsl.internal.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import jitworkbench.dsl.internal.problem.Range;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Where each part of a model stands in its text. This takes the place of Xtext's node model, which
 * needs several objects for every token and would not fit a large file into memory.
 */
public final class Places {
  /** A value in the text: a name, a reference, a keyword such as an entry's key, or a number. */
  public record Slot(EObject owner, EStructuralFeature feature, Range range) {}

  private record Extent(int first, int end) {}

  private final Tokens tokens;
  private final @Nullable EObject[] owners;
  private final byte[] features;

  /** The tokens that go on with the value of the token before, such as a unit. */
  private final BitSet continued = new BitSet();

  private final IdentityHashMap<EObject, Extent> extents = new IdentityHashMap<>();

  Places(Tokens tokens) {
    this.tokens = tokens;
    owners = new EObject[tokens.size()];
    features = new byte[tokens.size()];
  }

  void putObject(EObject object, int first, int end) {
    extents.put(object, new Extent(first, end));
  }

  void putValue(EObject owner, EStructuralFeature feature, int first, int end) {
    owners[first] = owner;
    features[first] = (byte) feature.getFeatureID();
    continued.set(first + 1, end);
  }

  /** The tokens that the model was read from. */
  public Tokens tokens() {
    return tokens;
  }

  /** From an object's first token to its last. */
  public Range of(EObject object) {
    Extent extent = requireNonNull(extents.get(object));
    return extent.first == extent.end
        ? Range.at(0)
        : new Range(tokens.start(extent.first), tokens.end(extent.end - 1));
  }

  /** An object's first token, which is mostly its keyword. */
  public Range keyword(EObject object) {
    return tokens.range(requireNonNull(extents.get(object)).first);
  }

  /** The value of a feature, or null if none is written. */
  public @Nullable Range find(EObject object, EStructuralFeature feature) {
    Extent extent = requireNonNull(extents.get(object));
    for (int i = extent.first; i < extent.end; i++) {
      if (holds(i, object, feature)) {
        return value(i);
      }
    }
    return null;
  }

  /** The value of a feature that the grammar requires. */
  public Range of(EObject object, EStructuralFeature feature) {
    return requireNonNull(find(object, feature));
  }

  /** All values of a list, such as the cells of a row. */
  public List<Range> all(EObject object, EStructuralFeature feature) {
    Extent extent = requireNonNull(extents.get(object));
    List<Range> ranges = new ArrayList<>();
    for (int i = extent.first; i < extent.end; i++) {
      if (holds(i, object, feature)) {
        ranges.add(value(i));
      }
    }
    return ranges;
  }

  /** The name that is written for a reference, whether it was resolved or not; or null. */
  public @Nullable String name(EObject object, EStructuralFeature reference) {
    Range range = find(object, reference);
    return range == null ? null : Names.read(range.in(tokens.source()));
  }

  /** The value that starts with a token, or null. */
  public @Nullable Slot startingAt(int token) {
    EObject owner = owners[token];
    return owner == null
        ? null
        : new Slot(owner, owner.eClass().getEStructuralFeature(features[token]), value(token));
  }

  /** The value that a caret stands in or right behind, or null. */
  public @Nullable Slot at(int offset) {
    int last = tokens.indexAt(offset);
    for (int i = last; i >= Math.max(0, last - 1); i--) {
      Slot slot = startingAt(continued.previousClearBit(i));
      if (slot != null && slot.range().touches(offset)) {
        return slot;
      }
    }
    return null;
  }

  @SuppressWarnings("ReferenceEquality") // Parts of a model are compared by identity.
  private boolean holds(int token, EObject object, EStructuralFeature feature) {
    return owners[token] == object && features[token] == feature.getFeatureID();
  }

  private Range value(int first) {
    return new Range(tokens.start(first), tokens.end(continued.nextClearBit(first + 1) - 1));
  }
}
