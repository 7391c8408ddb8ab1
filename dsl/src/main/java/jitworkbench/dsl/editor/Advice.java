package jitworkbench.dsl.editor;

import java.util.List;
import jitworkbench.dsl.Problem;

/**
 * What an analysis has against a valid line, and the remedies for it.
 *
 * @param text the text that it holds for, and that the fixes edit
 */
public record Advice(String text, Problem problem, List<Fix> fixes) {}
