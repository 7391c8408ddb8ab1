package jitworkbench.dsl.editor;

import jitworkbench.dsl.Span;

/** A block, a matrix or comments over several lines, which an editor can fold to the first. */
public record Fold(Span span, int lastLine, boolean isComment) {}
