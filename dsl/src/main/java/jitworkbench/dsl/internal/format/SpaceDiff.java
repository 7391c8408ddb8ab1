package jitworkbench.dsl.internal.format;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.dsl.internal.syntax.Characters;

/** The edits between two texts that differ only in white space, so that carets and markers stay. */
public final class SpaceDiff {
  /** Editors take longer over more edits than this than over one large one. */
  private static final int MOST_EDITS = 2000;

  private SpaceDiff() {}

  public static List<TextEdit> between(String before, String after) {
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0, j = 0; i <= before.length(); i++, j++) {
      int oldStart = i;
      int newStart = j;
      i = skipSpace(before, i);
      j = skipSpace(after, j);
      if (edits.size() == MOST_EDITS) {
        return List.of(new TextEdit(0, before.length(), after));
      }
      if (i - oldStart != j - newStart
          || !before.regionMatches(oldStart, after, newStart, j - newStart)) {
        edits.add(new TextEdit(oldStart, i - oldStart, after.substring(newStart, j)));
      }
    }
    return edits;
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length()
        && (Characters.isSpace(text.charAt(at)) || Character.isWhitespace(text.charAt(at)))) {
      at++;
    }
    return at;
  }
}
