package jitworkbench.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import jitworkbench.core.Line;
import jitworkbench.core.Schedule;
import jitworkbench.report.internal.Phrases;

/** Writes runs as CSV (RFC 4180) that a spreadsheet opens rightly. */
public final class ScheduleCsv implements Consumer<Schedule.Run> {
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20]|[\t\r\n]");
  private static final MathContext DIGITS = new MathContext(12);

  /** What parts the cells, and what parts a number from its decimals. They must differ. */
  public record Marks(char separator, char decimal) {}

  private final Writer out;
  private final Marks marks;
  private int count;

  /** With commas and decimal points. */
  public ScheduleCsv(Line line, Writer out) {
    this(line, out, new Marks(',', '.'));
  }

  /** Writes the header, after a byte-order mark, without which Excel does not take it for UTF-8. */
  public ScheduleCsv(Line line, Writer out, Marks marks) {
    this.out = out;
    this.marks = marks;
    List<String> titles = new ArrayList<>(List.of("Run", "Product", "Node"));
    for (String title : List.of("Idle", "Setup", "Refill", "End")) {
      titles.add(Phrases.timed(title, line));
    }
    titles.addAll(List.of("Quantity", "Overruled"));
    line.productsInUse().forEach(product -> titles.add("Stock of " + product.name()));
    write("\uFEFF" + row(titles.stream().map(ScheduleCsv::text).toList()));
  }

  @Override
  public void accept(Schedule.Run run) {
    List<String> cells =
        new ArrayList<>(List.of(String.valueOf(++count), text(run.product()), text(run.node())));
    for (double value :
        new double[] {run.idle(), run.setup(), run.refill(), run.end(), run.quantity()}) {
      cells.add(number(value));
    }
    cells.add(text(run.overruled() ? "yes" : "no"));
    run.stock().forEach(level -> cells.add(number(level)));
    write(row(cells));
  }

  private String row(List<String> cells) {
    return String.join(String.valueOf(marks.separator()), cells);
  }

  /**
   * Quotes mark text, leading zeros and all; an apostrophe keeps a name from being run as a
   * formula.
   */
  private static String text(String value) {
    return '"'
        + (FORMULA.matcher(value).lookingAt() ? "'" : "")
        + value.replace("\"", "\"\"")
        + '"';
  }

  private String number(double value) {
    return BigDecimal.valueOf(Math.abs(value) < 1e-12 ? 0 : value)
        .round(DIGITS)
        .stripTrailingZeros()
        .toPlainString()
        .replace('.', marks.decimal());
  }

  private void write(String row) {
    try {
      out.write(row + "\r\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
