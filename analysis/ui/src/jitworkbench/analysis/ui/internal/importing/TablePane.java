package jitworkbench.analysis.ui.internal.importing;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.tables.Column;
import jitworkbench.tables.Preview;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** The first rows of one table, under a choice of the column for each thing that it may hold. */
final class TablePane {
  private static final int WIDEST_COLUMN = 220;

  private final Draft<?> draft;
  private final Composite area;
  private final Composite pickers;
  private final Table rows;
  private final Map<Column, Combo> combos = new EnumMap<>(Column.class);

  /** What the user has asked to have a list for. */
  private final Set<Column> added = EnumSet.noneOf(Column.class);

  private @Nullable Preview shown;

  TablePane(Composite parent, Draft<?> draft) {
    this.draft = draft;
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    pickers = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).spacing(8, 4).applyTo(pickers);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(pickers);
    rows = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    rows.setHeaderVisible(true);
    rows.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(rows);
  }

  Control control() {
    return area;
  }

  void show(Preview table) {
    if (shown == null
        || shown.kind() != table.kind()
        || !shown.source().equals(table.source())
        || !choices(shown).equals(choices(table))
        || !combos.keySet().containsAll(picked(table))) {
      makePickers(table);
    }
    List<Preview.Heading> headings = table.headings();
    combos.forEach(
        (column, combo) ->
            combo.select(
                IntStream.range(0, headings.size())
                        .filter(c -> headings.get(c).holds() == column)
                        .findFirst()
                        .orElse(-1)
                    + 1));
    if (!table.equals(shown)) {
      fill(table);
    }
    shown = table;
  }

  private static List<String> choices(Preview table) {
    return table.headings().stream().map(Preview.Heading::choice).toList();
  }

  private List<Column> possible(Preview table) {
    return table.kind().columns().stream()
        .filter(column -> column.isOfStock() || !draft.isStockOnly())
        .toList();
  }

  /** Those that get a list: what such a table usually holds, and what this one does. */
  private List<Column> picked(Preview table) {
    return possible(table).stream()
        .filter(
            column ->
                table.kind().usuallyHolds(column)
                    || added.contains(column)
                    || table.headings().stream().anyMatch(heading -> heading.holds() == column))
        .toList();
  }

  private void makePickers(Preview table) {
    Stream.of(pickers.getChildren()).forEach(Control::dispose);
    combos.clear();
    List<String> choices = choices(table);
    for (Column column : picked(table)) {
      new Label(pickers, SWT.NONE).setText(column.label() + ":");
      Combo combo = new Combo(pickers, SWT.READ_ONLY);
      combo.add("(none)");
      choices.forEach(combo::add);
      GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
      combo.addListener(
          SWT.Selection,
          event -> {
            int index = combo.getSelectionIndex() - 1;
            added.add(column);
            draft.choose(table, column, index < 0 ? null : table.headings().get(index));
          });
      combos.put(column, combo);
    }
    List<Column> others =
        possible(table).stream().filter(column -> !combos.containsKey(column)).toList();
    if (!others.isEmpty()) {
      offer(others);
    } else if (combos.isEmpty()) {
      new Label(pickers, SWT.NONE)
          .setText("A matrix of setups. Its rows and columns are found by their labels.");
    }
    area.layout(true, true);
  }

  private void offer(List<Column> others) {
    new Label(pickers, SWT.NONE).setText("More:");
    Combo more = new Combo(pickers, SWT.READ_ONLY);
    more.setToolTipText("Adds a list for something else that a column may hold");
    others.forEach(column -> more.add(column.label()));
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(more);
    more.addListener(
        SWT.Selection,
        event -> {
          added.add(others.get(more.getSelectionIndex()));
          // A list must outlive its own event.
          area.getDisplay()
              .asyncExec(
                  () ->
                      Optional.ofNullable(shown)
                          .filter(unused -> !area.isDisposed())
                          .ifPresent(this::show));
        });
  }

  private void fill(Preview table) {
    rows.setRedraw(false);
    rows.removeAll();
    Stream.of(rows.getColumns()).forEach(TableColumn::dispose);
    new TableColumn(rows, SWT.NONE).setText("Row");
    for (Preview.Heading heading : table.headings()) {
      new TableColumn(rows, SWT.NONE).setText(heading.text().replace("&", "&&"));
    }
    if (!combos.isEmpty()) {
      TableItem roles = new TableItem(rows, SWT.NONE);
      roles.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      for (int c = 0; c < table.headings().size(); c++) {
        Column holds = table.headings().get(c).holds();
        roles.setText(
            c + 1,
            holds != null
                ? holds.label()
                : table.headings().get(c).isSeries() ? "Demand" : "(left out)");
      }
    }
    table.rows().forEach(row -> new TableItem(rows, SWT.NONE).setText(row.toArray(String[]::new)));
    for (TableColumn column : rows.getColumns()) {
      column.pack();
      column.setWidth(Math.min(WIDEST_COLUMN, column.getWidth() + 12));
    }
    rows.setRedraw(true);
  }
}
