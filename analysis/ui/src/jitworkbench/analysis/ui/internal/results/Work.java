package jitworkbench.analysis.ui.internal.results;

import java.util.function.Consumer;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.dsl.Reading;

/** An analysis of a valid line. It runs in a job. */
@FunctionalInterface
public interface Work<T> {
  /**
   * Gives the result.
   *
   * @param interim takes a result that is worth showing while the work goes on
   */
  T run(Reading reading, Line line, Budget budget, Consumer<T> interim);
}
