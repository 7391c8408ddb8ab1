package jitworkbench.tables;

import java.util.Map;
import jitworkbench.core.Rational;

/**
 * Today's stock, as tables have it.
 *
 * @param outcome its text is that of the line, unchanged
 * @param levels by the names of the products; empty after an obstacle
 */
public record StockCount(Outcome outcome, Map<String, Rational> levels) {}
