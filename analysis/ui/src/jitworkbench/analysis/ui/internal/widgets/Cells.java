package jitworkbench.analysis.ui.internal.widgets;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jitworkbench.report.Page;

/** Rows as the text that a spreadsheet pastes into cells. */
final class Cells {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?%?");
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠].", Pattern.DOTALL);
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\t\r\n\"]");

  private Cells() {}

  /**
   * The titles, then the rows. Numbers get the decimal sign that the user's spreadsheet expects.
   */
  static String of(List<Page.Column> columns, List<List<String>> rows) {
    char point = DecimalFormatSymbols.getInstance().getDecimalSeparator();
    StringJoiner lines = new StringJoiner(System.lineSeparator(), "", System.lineSeparator());
    lines.add(columns.stream().map(each -> text(each.title())).collect(Collectors.joining("\t")));
    for (List<String> row : rows) {
      StringJoiner cells = new StringJoiner("\t");
      for (int c = 0; c < row.size(); c++) {
        String cell = row.get(c);
        boolean number = columns.get(c).numeric() && NUMBER.matcher(cell).matches();
        cells.add(number ? cell.replace('.', point) : text(cell));
      }
      lines.add(cells.toString());
    }
    return lines.toString();
  }

  /** An apostrophe keeps a name from being run as a formula, or from losing its leading zeros. */
  private static String text(String value) {
    boolean misread = FORMULA.matcher(value).lookingAt() || value.matches("0\\d+");
    String safe = misread ? "'" + value : value;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
