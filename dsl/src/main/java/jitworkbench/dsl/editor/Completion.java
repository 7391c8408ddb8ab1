package jitworkbench.dsl.editor;

import java.util.List;
import jitworkbench.dsl.edit.TextEdit;

/**
 * Something that fits at the caret.
 *
 * @param detail one line about it; may be empty
 * @param edit replaces what was typed of it so far, in the text's own indent and line breaks
 * @param placeholders the parts of a template that are to be typed over, in their order
 */
public record Completion(
    String label, Kind kind, String detail, TextEdit edit, List<Placeholder> placeholders) {
  /** What is proposed. */
  public enum Kind {
    KEYWORD,
    UNIT,
    PRODUCT,
    FAMILY,
    NODE,
    TEMPLATE
  }

  /** A stretch of the edit's own text. */
  public record Placeholder(int offset, int length) {}
}
