package jitworkbench.dsl.internal.edit;

import static jitworkbench.dsl.internal.xtext.model.ModelPackage.Literals.PRODUCT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jitworkbench.core.Rational;
import jitworkbench.dsl.edit.EditRefusedException;
import jitworkbench.dsl.edit.Edits.Setup;
import jitworkbench.dsl.edit.SetupSheet.Cell;
import jitworkbench.dsl.internal.meaning.Amount;
import jitworkbench.dsl.internal.meaning.Meaning;
import jitworkbench.dsl.internal.syntax.Names;
import jitworkbench.dsl.internal.syntax.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Reads what is typed into the setup grid, or pasted from a spreadsheet, as setups. */
public final class PastedBlock {
  private static final Pattern TIME = Pattern.compile("(\\d*[.,]?\\d+) ?([a-z]*)");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private final Meaning meaning;
  private final List<String> products;
  private final @Nullable TimeUnit bareUnit;
  private final List<Setup> setups = new ArrayList<>();

  public PastedBlock(Meaning meaning) {
    this.meaning = meaning;
    products = meaning.symbols().names(PRODUCT);
    bareUnit = SheetUnit.of(meaning);
  }

  public List<Setup> read(Cell first, Cell last, String typed) {
    List<List<String>> rows =
        typed
            .lines()
            .map(line -> Arrays.stream(line.split("\t", -1)).map(PastedBlock::cell).toList())
            .toList();
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (rows.size() == 1 && width == 1) {
      fits(first, last.from() - first.from() + 1, last.to() - first.to() + 1);
      for (int from = first.from(); from <= last.from(); from++) {
        for (int to = first.to(); to <= last.to(); to++) {
          add(products.get(from), products.get(to), rows.get(0).get(0));
        }
      }
    } else if (hasHeaders(rows)) {
      byHeaders(rows);
    } else {
      fits(first, rows.size(), width);
      for (int r = 0; r < rows.size(); r++) {
        for (int c = 0; c < rows.get(r).size(); c++) {
          add(products.get(first.from() + r), products.get(first.to() + c), rows.get(r).get(c));
        }
      }
    }
    return setups;
  }

  /** A spreadsheet puts a cell in quotes if it has quotes of its own. */
  private static String cell(String raw) {
    String cell = raw.replaceAll("[\\s\\h]+", " ").strip();
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return Names.read(
        Names.quote(quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell));
  }

  /** Products may be named by numbers, so a corner that holds a time speaks against headers. */
  private boolean hasHeaders(List<List<String>> rows) {
    return rows.size() > 1
        && rows.get(0).size() > 1
        && !TIME.matcher(rows.get(0).get(0)).matches()
        && products.contains(rows.get(0).get(1))
        && products.contains(rows.get(1).get(0));
  }

  private void byHeaders(List<List<String>> rows) {
    List<String> header = rows.get(0);
    for (List<String> row : rows.subList(1, rows.size())) {
      for (int c = 1; c < row.size(); c++) {
        if (!row.get(c).isEmpty()) {
          add(product(row.get(0)), product(c < header.size() ? header.get(c) : ""), row.get(c));
        }
      }
    }
  }

  private String product(String header) {
    if (!products.contains(header)) {
      throw new EditRefusedException(
          "The block has the header '%s', which is no product. Correct it, or leave its cells out."
              .formatted(header));
    }
    return header;
  }

  private void fits(Cell first, int height, int width) {
    int rows = products.size() - first.from();
    int columns = products.size() - first.to();
    if (height > rows || width > columns) {
      throw new EditRefusedException(
          "The block is %s by %s cells, but only %s by %s fit from here. Start further up and left, or copy it with its headers."
              .formatted(height, width, rows, columns));
    }
  }

  private void add(String from, String to, String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    if (word.equals("forbidden") || word.equals("x")) {
      setups.add(new Setup(from, to, null));
    } else if (!word.isEmpty() && !word.equals("-")) {
      setups.add(new Setup(from, to, time(word, "'%s', for %s -> %s,".formatted(cell, from, to))));
    }
  }

  private Rational time(String word, String named) {
    Matcher parts = TIME.matcher(word);
    boolean known =
        parts.matches() && (parts.group(2).isEmpty() || TimeUnit.of(parts.group(2)) != null);
    Amount amount = known ? Amount.of(parts.group(1).replace(',', '.') + parts.group(2)) : null;
    if (amount == null) {
      String example = bareUnit == null ? "5" : "45 or 1.5 h";
      throw new EditRefusedException(
          "%s is not a time. Write a number of 0 or more, such as %s, or forbidden."
              .formatted(named, example));
    } else if (THOUSANDS.matcher(parts.group(1)).matches()) {
      throw new EditRefusedException(
          "%s may have a decimal comma or a thousands separator. Write %s or %s."
              .formatted(named, amount.digits(), amount.digits().replace(".", "")));
    } else if (amount.unit() != null && bareUnit == null) {
      throw TypedValues.plain(word, amount.digits());
    }
    return amount
        .number()
        .times(meaning.units().length(amount.unit() == null ? bareUnit : amount.unit()));
  }
}
