package jitworkbench.dsl.editor;

import java.util.List;
import jitworkbench.dsl.Span;

/**
 * A product, a family or a node, and where it is named.
 *
 * @param name without quotes
 * @param here the name at the caret
 * @param occurrences the declaration and all references, in the order of the text
 */
public record Symbol(String name, Span here, Span declaration, List<Span> occurrences) {}
