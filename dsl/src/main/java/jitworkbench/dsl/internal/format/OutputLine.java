package jitworkbench.dsl.internal.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import jitworkbench.dsl.internal.edit.Splicer;

/** One line of a formatted text: its cells, and the comments that end it. */
final class OutputLine {
  private final int depth;
  private final Table table;
  private final List<String> cells = new ArrayList<>();
  private final BitSet flushRight = new BitSet();
  private final StringBuilder current = new StringBuilder();
  private String comments = "";

  OutputLine(int depth, Table table) {
    this.depth = depth;
    this.table = table;
  }

  void append(String gap, String words) {
    // A comment that more words follow does not end the line after all.
    if (!comments.isEmpty()) {
      current.append(current.isEmpty() ? "" : " ").append(comments).append(' ');
      comments = "";
    } else if (!current.isEmpty()) {
      current.append(gap);
    }
    current.append(words);
  }

  void comment(String comment) {
    comments += comments.isEmpty() ? comment : " " + comment;
  }

  /** Ends the cell that is being written, after {@code padding}, and starts the next. */
  void nextCell(String padding, boolean right) {
    if (!comments.isEmpty()) {
      append("", "");
      current.setLength(current.length() - 1);
    }
    String cell = current.append(padding).toString();
    table.fit(cells.size(), Table.widthOf(cell));
    cells.add(cell);
    flushRight.set(cells.size(), right);
    current.setLength(0);
  }

  boolean hasWords() {
    return !cells.isEmpty() || !current.isEmpty();
  }

  String comments() {
    return comments;
  }

  /** The line without its final comments. All lines of its table must have been written. */
  String words() {
    StringBuilder line = new StringBuilder(Splicer.INDENT.repeat(depth));
    for (int i = 0; i < cells.size(); i++) {
      String padding = " ".repeat(table.width(i) - Table.widthOf(cells.get(i)));
      line.append(flushRight.get(i) ? padding + cells.get(i) : cells.get(i) + padding).append(' ');
    }
    return line.append(current).toString();
  }
}
