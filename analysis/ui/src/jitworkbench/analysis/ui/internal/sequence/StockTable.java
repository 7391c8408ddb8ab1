package jitworkbench.analysis.ui.internal.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.analysis.ui.internal.widgets.Typed;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.report.Page;
import jitworkbench.report.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Each product's stock, and a field in which to enter the measured one of the selected product. */
final class StockTable {
  private static final List<Page.Column> COLUMNS =
      List.of(
          Page.Column.text("Product"),
          Page.Column.number("Stock"),
          Page.Column.number("Threshold"),
          Page.Column.number("Capacity"),
          Page.Column.text("Source"));

  private final DataTable table;
  private final Label prompt;
  private final Text field;
  private final Prose refusal;
  private final BiConsumer<String, Rational> listener;
  private List<Product> products = List.of();
  private int row;

  StockTable(
      Composite parent,
      BiConsumer<String, Rational> listener,
      Runnable fromTable,
      Consumer<String> selector) {
    this.listener = listener;
    table = new DataTable(parent);
    Controls.fill(table.control());
    Composite entry = Controls.row(parent, 4);
    prompt = Controls.label(entry, "");
    field = new Text(entry, SWT.BORDER);
    field.setMessage("40 or 75%");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    field.addListener(SWT.DefaultSelection, event -> accept());
    Controls.button(entry, SWT.PUSH, "Enter", this::accept);
    Controls.button(entry, SWT.PUSH, "From Table...", fromTable)
        .setToolTipText("Reads the whole count from a CSV or XLSX stock list");
    refusal = new Prose(parent);
    Controls.reveal(refusal.control(), false);
    table.onSelect(
        chosen -> {
          ask(chosen);
          selector.accept(products.get(chosen).name());
        });
    table.control().addListener(SWT.DefaultSelection, event -> field.setFocus());
  }

  void show(Line line, Map<String, Rational> measured) {
    products = line.productsInUse();
    List<List<String>> rows = new ArrayList<>();
    for (Product product : products) {
      rows.add(
          List.of(
              product.name(),
              measured.getOrDefault(product.name(), product.initial()).toDecimalString(),
              product.threshold().toDecimalString(),
              product.capacity().toDecimalString(),
              measured.containsKey(product.name()) ? "entered" : "file"));
    }
    table.show(new Page.Table(COLUMNS, rows));
    ask(row < products.size() ? row : 0);
  }

  void select(String product) {
    IntStream.range(0, products.size())
        .filter(index -> products.get(index).name().equals(product))
        .forEach(this::ask);
  }

  private void ask(int chosen) {
    row = chosen;
    table.select(row);
    prompt.setText("Stock of " + products.get(row).name().replace("&", "&&"));
    prompt.requestLayout();
  }

  /** Goes on to the next product, so that a whole count can be typed in one go. */
  private void accept() {
    Product product = products.get(row);
    try {
      if (!field.getText().isBlank()) {
        String what = "The stock of " + product.name();
        listener.accept(product.name(), Typed.level(what, field.getText(), product.capacity()));
      }
      Controls.reveal(refusal.control(), false);
      field.setText("");
      ask((row + 1) % products.size());
    } catch (IllegalArgumentException e) {
      refusal.show(
          List.of(Prose.Phrase.answer(String.valueOf(e.getMessage()), Status.FINDING)), false);
      Controls.reveal(refusal.control(), true);
    }
  }
}
