package jitworkbench.dsl.editor;

import java.util.List;
import java.util.function.BooleanSupplier;
import jitworkbench.dsl.Reading;

/** Analyzes a line for an editor. The language itself runs no analysis. */
@FunctionalInterface
public interface Advisor {
  /** This may take seconds. What it gives after it was cancelled is dropped. */
  List<Advice> advise(Reading reading, BooleanSupplier cancelled);
}
