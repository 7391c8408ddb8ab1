package jitworkbench.dsl.editor;

import java.util.List;
import jitworkbench.dsl.Span;

/**
 * What there is to say about some words. All of it is plain text, which a front end must escape.
 *
 * @param comment the doc comment, with a blank line between paragraphs; may be empty
 * @param facts sentences, each for a line of its own
 */
public record Hover(Span span, String title, String comment, List<String> facts) {}
