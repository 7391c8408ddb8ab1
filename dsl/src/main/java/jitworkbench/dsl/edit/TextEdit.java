package jitworkbench.dsl.edit;

import java.util.Comparator;
import java.util.List;

/**
 * Puts a text in the place of {@code length} characters. The edits of one change all refer to the
 * text before that change, and do not overlap.
 */
public record TextEdit(int offset, int length, String text) {
  public int end() {
    return offset + length;
  }

  /** In the order of the text. Insertions at one place keep their order. */
  public static List<TextEdit> sorted(List<TextEdit> edits) {
    return edits.stream()
        .sorted(Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::length))
        .toList();
  }

  /**
   * The text after some edits.
   *
   * @throws IllegalArgumentException if two of them overlap
   */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (TextEdit edit : sorted(edits)) {
      if (edit.offset < done) {
        throw new IllegalArgumentException("Two edits overlap at offset " + edit.offset + ".");
      }
      result.append(text, done, edit.offset).append(edit.text);
      done = edit.end();
    }
    return result.append(text, done, text.length()).toString();
  }
}
