package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Lays a page out for a terminal. */
public final class PlainText {
  private static final int WIDTH = 100;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private PlainText() {}

  public static String of(Page page) {
    StringBuilder text = new StringBuilder();
    write(page, line -> text.append(line).append('\n'));
    return text.toString();
  }

  /** Hands over one line at a time. A name cannot send commands to the terminal through them. */
  public static void write(Page page, Consumer<String> lines) {
    Consumer<String> out = line -> lines.accept(CONTROL.matcher(line).replaceAll(" "));
    wrap("", page.headline(), out);
    for (Page.Section section : page.sections()) {
      String indent = section.title().isEmpty() ? "" : "  ";
      if (!section.title().isEmpty()) {
        out.accept("");
        out.accept(section.title());
      }
      section.paragraphs().forEach(paragraph -> wrap(indent, paragraph, out));
      if (!section.tip().isEmpty()) {
        wrap(indent, section.tip(), out);
      }
      section.table().ifPresent(table -> table(table, out));
    }
  }

  private static void wrap(String indent, String paragraph, Consumer<String> out) {
    String hanging = paragraph.startsWith("- ") ? indent + "  " : indent;
    StringBuilder line = new StringBuilder(indent);
    boolean empty = true;
    for (String word : paragraph.split(" ", -1)) {
      if (!empty && line.length() + 1 + word.length() > WIDTH) {
        out.accept(line.toString());
        line = new StringBuilder(hanging);
      } else if (!empty) {
        line.append(' ');
      }
      line.append(word);
      empty = false;
    }
    out.accept(line.toString());
  }

  private static void table(Page.Table table, Consumer<String> out) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(Page.Column::title).toList());
    rows.addAll(table.rows());
    int[] widths = new int[table.columns().size()];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], length(row.get(c)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String gap = " ".repeat(widths[c] - length(row.get(c)));
        line.append("  ")
            .append(table.columns().get(c).numeric() ? gap + row.get(c) : row.get(c) + gap);
      }
      out.accept(line.toString().stripTrailing());
    }
  }

  private static int length(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
