package jitworkbench.analysis.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import jitworkbench.report.Page;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * A table that copies to a spreadsheet. It fills its rows only as they come into view, so thousands
 * cost nothing.
 */
public final class DataTable {
  public static final Page.Table EMPTY = new Page.Table(List.of(), List.of());

  private static final int PADDING = 16;

  private final Table table;
  private Page.Table content = EMPTY;

  public DataTable(Composite parent) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI | SWT.BORDER);
    table.setHeaderVisible(true);
    table.setData(this);
    table.setSize(200, 100);
    table.addListener(SWT.SetData, this::fillRow);
    Menu menu = new Menu(table);
    entry(menu, "&Copy", this::copy);
    entry(menu, "Copy &All", () -> copy(content.rows()));
    table.setMenu(menu);
  }

  /** While it clears a table, GTK may ask for a row that is gone. */
  private void fillRow(Event event) {
    if (event.index >= 0 && event.index < content.rows().size()) {
      ((TableItem) event.item).setText(content.rows().get(event.index).toArray(String[]::new));
    }
  }

  private static void entry(Menu menu, String label, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.addListener(SWT.Selection, event -> action.run());
  }

  public Table control() {
    return table;
  }

  public void show(Page.Table next) {
    if (next.equals(content)) {
      return;
    }
    table.setRedraw(false);
    table.deselectAll();
    table.removeAll();
    if (!next.columns().equals(content.columns())) {
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      for (Page.Column heading : next.columns()) {
        new TableColumn(table, heading.numeric() ? SWT.RIGHT : SWT.LEFT).setText(heading.title());
      }
      // GTK stretches the last column, which would take its numbers far from the others.
      new TableColumn(table, SWT.NONE).setWidth(1);
    }
    content = next;
    fitColumns();
    table.setItemCount(next.rows().size());
    table.setRedraw(true);
  }

  private void fitColumns() {
    GC measure = new GC(table);
    for (int c = 0; c < content.columns().size(); c++) {
      String longest = "";
      for (List<String> row : content.rows()) {
        longest = row.get(c).length() > longest.length() ? row.get(c) : longest;
      }
      // A title is bold on some systems.
      int title = measure.stringExtent(content.columns().get(c).title()).x * 9 / 8;
      table.getColumn(c).setWidth(Math.max(title, measure.stringExtent(longest).x) + PADDING);
    }
    measure.dispose();
  }

  /** Makes it as high as its rows, up to so many, in a grid layout. */
  public void fitRows(int most) {
    int rows = Math.max(1, Math.min(most, content.rows().size()));
    // The header has no height until it is first shown.
    int header = Math.max(table.getHeaderHeight(), table.getItemHeight() * 3 / 2);
    int height = header + rows * table.getItemHeight();
    GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(table);
    table.requestLayout();
  }

  /** Tells a listener of the row that the user selects. */
  public void onSelect(IntConsumer listener) {
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionCount() == 1) {
            listener.accept(table.getSelectionIndex());
          }
        });
  }

  /** What each row starts with. */
  public List<String> keys() {
    return content.rows().stream().map(row -> row.get(0)).toList();
  }

  /** The first row that is selected, or -1. */
  public int selected() {
    return table.getSelectionIndex();
  }

  /** Selects a row and scrolls to it, without telling the listeners. */
  public void select(int row) {
    table.setSelection(row);
  }

  /** Copies the selected rows, or all if none is selected, under the titles. */
  public void copy() {
    int[] chosen = table.getSelectionIndices();
    copy(
        chosen.length == 0
            ? content.rows()
            : Arrays.stream(chosen).sorted().mapToObj(content.rows()::get).toList());
  }

  private void copy(List<List<String>> rows) {
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {Cells.of(content.columns(), rows)},
        new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
