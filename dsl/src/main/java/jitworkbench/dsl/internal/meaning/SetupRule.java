package jitworkbench.dsl.internal.meaning;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.GENERAL_RULE__TIME;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PAIR_RULE__TIME;
import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.ROW__CELLS;

import jitworkbench.core.Rational;
import jitworkbench.dsl.internal.problem.Range;
import jitworkbench.dsl.internal.syntax.Places;
import jitworkbench.dsl.internal.xtext.model.Matrix;
import jitworkbench.dsl.internal.xtext.model.PairRule;
import jitworkbench.dsl.internal.xtext.model.Product;
import jitworkbench.dsl.internal.xtext.model.Row;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A rule for setups: {@code default}, {@code same}, one with an arrow, or a cell of a matrix.
 *
 * @param source the rule in the model, or the cell's row
 * @param cell the cell's place in its row; 0 for other rules
 * @param time null if it forbids its pairs, or if it is mistyped
 */
public record SetupRule(EObject source, int cell, @Nullable Rational time, boolean mistyped) {
  /** Whether it names a product on both sides. */
  public boolean namesPair() {
    if (source instanceof Row row) {
      return row.getItem() instanceof Product
          && ((Matrix) row.eContainer()).getColumns().get(cell).getItem() instanceof Product;
    }
    return source instanceof PairRule rule
        && rule.getFrom() instanceof Product
        && rule.getTo() instanceof Product;
  }

  /** The whole rule, or the cell. */
  public Range range(Places places) {
    return source instanceof Row ? timeRange(places) : places.of(source);
  }

  public Range timeRange(Places places) {
    return source instanceof Row
        ? places.all(source, ROW__CELLS).get(cell)
        : places.of(source, source instanceof PairRule ? PAIR_RULE__TIME : GENERAL_RULE__TIME);
  }
}
