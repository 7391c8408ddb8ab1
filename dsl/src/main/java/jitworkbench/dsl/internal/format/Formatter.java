package jitworkbench.dsl.internal.format;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.dsl.TextFile;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.internal.format.Layout.Gap;
import jitworkbench.dsl.internal.problem.Findings;
import jitworkbench.dsl.internal.syntax.Cancel;
import jitworkbench.dsl.internal.syntax.Lines;
import jitworkbench.dsl.internal.syntax.Syntax;
import jitworkbench.dsl.internal.syntax.Terminals;
import jitworkbench.dsl.internal.syntax.Tokens;

/**
 * Writes the tokens and comments of a text again, in their order, with the gaps of a {@link
 * Layout}. A comment stays on a line of its own or at the end of one, as it was, and single blank
 * lines stay.
 *
 * <p>Postcondition: only white space differs, and formatting the result changes nothing.
 */
public final class Formatter {
  /** A line longer than this does not push the comments of its neighbours out of sight. */
  private static final int WIDEST_ALIGNED = 72;

  private final Tokens tokens;
  private final Tokens comments;
  private final Lines lines;
  private final Layout layout;
  private final List<OutputLine> output = new ArrayList<>();
  private int depth;
  private int nextComment;

  /** The line of the text on which the last token or comment ended. */
  private int lastLine;

  private boolean afterComment;

  private Formatter(Syntax syntax) {
    tokens = syntax.places().tokens();
    comments = syntax.comments();
    lines = new Lines(syntax.text());
    layout = new Layout(syntax, lines);
  }

  public static String format(String text) {
    return format(Syntax.parse(text, new Findings(), Cancel.NEVER));
  }

  public static String format(Syntax syntax) {
    if (!syntax.clean()) {
      throw new EditRefusedException(
          "The text has a syntax error, so it is not formatted. Mend that first.");
    }
    Formatter formatter = new Formatter(syntax);
    for (int token = 0; token < formatter.tokens.size(); token++) {
      formatter.commentsBefore(token);
      formatter.token(token);
    }
    formatter.commentsBefore(formatter.tokens.size());
    return formatter.render();
  }

  private OutputLine line() {
    return output.get(output.size() - 1);
  }

  private void newLine(int indent, Table table, boolean blankBefore) {
    if (blankBefore && !output.isEmpty()) {
      output.add(new OutputLine(0, table));
    }
    output.add(new OutputLine(indent, table));
  }

  private boolean opensBlock(int token) {
    return !afterComment && tokens.type(token - 1) == Terminals.OPEN_BRACE;
  }

  private void commentsBefore(int token) {
    boolean inEntry = token < tokens.size() && layout.before(token) != Gap.LINE;
    for (; comments.start(nextComment) < tokens.start(token); nextComment++) {
      int start = lines.lineAt(comments.start(nextComment));
      if (start > lastLine) {
        newLine(depth + (inEntry ? 1 : 0), new Table(), start > lastLine + 1 && !opensBlock(token));
      }
      line().comment(comments.text(nextComment).stripTrailing().replaceAll("\r\n?", "\n"));
      lastLine = lines.lineAt(comments.end(nextComment) - 1);
      afterComment = true;
    }
  }

  private void token(int token) {
    int start = lines.lineAt(tokens.start(token));
    boolean closes = tokens.type(token) == Terminals.CLOSE_BRACE;
    depth -= closes ? 1 : 0;
    Gap gap = layout.before(token);
    if (gap == Gap.LINE) {
      Table table = layout.table(token);
      newLine(
          depth,
          table == null ? new Table() : table,
          start > lastLine + 1 && !closes && !opensBlock(token));
    } else if (afterComment ? start > lastLine : gap == Gap.WRAP) {
      newLine(depth + 1, new Table(), false);
    } else if (line().hasWords()
        && (gap == Gap.CELL || gap == Gap.WIDE_CELL || gap == Gap.RIGHT_CELL)) {
      line().nextCell(gap == Gap.WIDE_CELL ? " " : "", gap == Gap.RIGHT_CELL);
    }
    line().append(gap == Gap.NONE ? "" : gap == Gap.WIDE ? "  " : " ", tokens.text(token));
    depth += tokens.type(token) == Terminals.OPEN_BRACE ? 1 : 0;
    lastLine = start;
    afterComment = false;
  }

  private String render() {
    StringBuilder text = new StringBuilder();
    int column = 0;
    for (int i = 0; i < output.size(); i++) {
      OutputLine line = output.get(i);
      column = i == 0 || isBlank(i - 1) ? commentColumn(i) : column;
      String words = line.words();
      text.append(words);
      if (line.hasWords() && !line.comments().isEmpty()) {
        text.append(" ".repeat(Math.max(0, column - Table.widthOf(words)) + 2));
      }
      text.append(line.comments()).append('\n');
      if (text.length() > TextFile.MAX_BYTES) {
        throw new EditRefusedException(
            "Formatted, the text would pass the limit of 20 MB, so it is left as it is. Shorten the"
                + " names in its matrix.");
      }
    }
    return text.toString().replace("\n", lines.lineBreak());
  }

  private boolean isBlank(int line) {
    return !output.get(line).hasWords() && output.get(line).comments().isEmpty();
  }

  /** Comments that end lines are aligned as far as the next blank line. */
  private int commentColumn(int first) {
    int column = 0;
    for (int i = first; i < output.size() && !isBlank(i); i++) {
      OutputLine line = output.get(i);
      int width = line.hasWords() && !line.comments().isEmpty() ? Table.widthOf(line.words()) : 0;
      column = width <= WIDEST_ALIGNED ? Math.max(column, width) : column;
    }
    return column;
  }
}
