package jitworkbench.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.syntax.Lexer;
import jitworkbench.dsl.internal.syntax.Lines;
import jitworkbench.dsl.internal.syntax.Terminals;
import jitworkbench.dsl.internal.syntax.Tokens;

/** Help while typing that works on any text, however broken. */
public final class Typing {
  /** The offsets of an opening and a closing brace or bracket. */
  public record Brackets(int open, int close) {}

  private Typing() {}

  /**
   * The pair of the bracket just before a caret, or else just behind it, outside comments and
   * names.
   */
  public static Optional<Brackets> brackets(String text, int caret) {
    boolean near = false;
    for (int i = Math.max(0, caret - 1); i <= Math.min(caret, text.length() - 1); i++) {
      near |= "{}[]".indexOf(text.charAt(i)) >= 0;
    }
    if (!near) {
      return Optional.empty();
    }
    Tokens words = Lexer.split(text).words();
    return pair(words, caret - 1).or(() -> pair(words, caret));
  }

  private static Optional<Brackets> pair(Tokens words, int offset) {
    int first = words.indexAt(offset);
    int kind =
        first < 0 || words.start(first) != offset
            ? -1
            : "{}[]".indexOf(words.source().charAt(offset));
    if (kind < 0) {
      return Optional.empty();
    }
    int partner = Terminals.of("}{][".substring(kind, kind + 1));
    int step = kind % 2 == 0 ? 1 : -1;
    int depth = 0;
    for (int i = first; i >= 0 && i < words.size(); i += step) {
      depth += words.type(i) == words.type(first) ? 1 : words.type(i) == partner ? -1 : 0;
      if (depth == 0) {
        return Optional.of(
            new Brackets(Math.min(offset, words.start(i)), Math.max(offset, words.start(i))));
      }
    }
    return Optional.empty();
  }

  /**
   * Comments out the lines of a selection or, if all of them are comments, takes the slashes off.
   */
  public static List<TextEdit> toggleComment(String text, int offset, int length) {
    Lines lines = new Lines(text);
    List<Integer> starts = new ArrayList<>();
    int indent = Integer.MAX_VALUE;
    for (int line = lines.lineAt(offset);
        line <= lines.lineAt(offset + Math.max(0, length - 1));
        line++) {
      int own = lines.indentAt(lines.start(line)).length();
      if (lines.start(line) + own < lines.end(line)) {
        starts.add(lines.start(line) + own);
        indent = Math.min(indent, own);
      }
    }
    boolean commented = starts.stream().allMatch(start -> text.startsWith("//", start));
    List<TextEdit> edits = new ArrayList<>();
    for (int start : starts) {
      edits.add(
          commented
              ? new TextEdit(start, text.startsWith("// ", start) ? 3 : 2, "")
              : new TextEdit(lines.start(lines.lineAt(start)) + indent, 0, "// "));
    }
    return edits;
  }
}
