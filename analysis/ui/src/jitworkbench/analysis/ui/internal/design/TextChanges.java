package jitworkbench.analysis.ui.internal.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.dsl.edit.TextEdit;
import jitworkbench.report.Page;

/** The lines of a text that some edits would change, before and after. */
final class TextChanges {
  private TextChanges() {}

  static Page.Table table(String text, List<TextEdit> edits) {
    List<List<String>> rows = new ArrayList<>();
    Deque<TextEdit> left = new ArrayDeque<>(TextEdit.sorted(edits));
    Matcher breaks = Pattern.compile("\r\n|\r|\n|\\z").matcher(text);
    int start = 0;
    for (int number = 1; !left.isEmpty() && breaks.find(); number++) {
      List<TextEdit> here = new ArrayList<>();
      int end = breaks.start();
      while (!left.isEmpty() && left.getFirst().offset() <= breaks.start()) {
        TextEdit edit = left.removeFirst();
        here.add(new TextEdit(edit.offset() - start, edit.length(), edit.text()));
        end = Math.max(end, edit.end());
      }
      if (!here.isEmpty()) {
        String before = text.substring(start, end);
        rows.add(List.of(String.valueOf(number), "now", tight(before)));
        rows.add(List.of("", "after", tight(TextEdit.apply(before, here))));
      }
      start = breaks.end();
    }
    return new Page.Table(
        List.of(Page.Column.number("Line"), Page.Column.text("When"), Page.Column.text("Text")),
        rows);
  }

  private static String tight(String line) {
    return line.strip().replaceAll("\\s{2,}|\\s*\\R\\s*", "  ");
  }
}
