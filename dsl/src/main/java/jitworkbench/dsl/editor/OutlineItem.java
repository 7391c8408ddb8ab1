package jitworkbench.dsl.editor;

import java.util.List;
import jitworkbench.dsl.Span;

/**
 * A declaration or an entry in the outline.
 *
 * @param detail shown beside the label; may be empty
 * @param span all of it
 * @param selection its name or keyword
 */
public record OutlineItem(
    String label, String detail, Kind kind, Span span, Span selection, List<OutlineItem> children) {
  /** What an item stands for. */
  public enum Kind {
    TITLE,
    BLOCK,
    FAMILY,
    PRODUCT,
    ENTRY,
    RULE,
    MATRIX,
    NODE,
    PATH
  }
}
