package jitworkbench.dsl.ui.internal.navigation;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import jitworkbench.dsl.Span;
import jitworkbench.dsl.ui.internal.display.Note;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A pop-up list of places in the text. Typing narrows it, and Enter or a click goes there. */
@SuppressWarnings("NullAway.Init") // The controls are set when the pop-up opens.
final class PlacePicker extends PopupDialog {
  record Place(String label, Span span) {}

  private final List<Place> places;
  private final Consumer<Span> goTo;
  private List<Place> shown = List.of();
  private Text filter;
  private Table table;

  PlacePicker(Shell parent, String title, List<Place> places, Consumer<Span> goTo) {
    super(parent, SWT.ON_TOP, true, false, false, false, false, title, null);
    this.places = places;
    this.goTo = goTo;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    GridLayoutFactory.fillDefaults().margins(5, 5).applyTo(shell);
    Note.drawEdge(shell);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    filter = new Text(area, SWT.SINGLE);
    filter.setMessage("Type to narrow the list");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    table = new Table(area, SWT.SINGLE | SWT.VIRTUAL | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
    table.addListener(
        SWT.SetData, event -> ((TableItem) event.item).setText(shown.get(event.index).label()));
    table.addListener(SWT.MouseUp, event -> pick());
    table.addListener(SWT.DefaultSelection, event -> pick());
    filter.addListener(SWT.DefaultSelection, event -> pick());
    filter.addListener(SWT.Modify, event -> narrow());
    filter.addListener(SWT.KeyDown, this::step);
    narrow();
    return area;
  }

  private void narrow() {
    String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
    shown =
        places.stream()
            .filter(place -> place.label().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
    table.setItemCount(shown.size());
    table.clearAll();
    table.setSelection(0);
  }

  private void step(Event key) {
    if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
      key.doit = false;
      int next = table.getSelectionIndex() + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1);
      table.setSelection(Math.floorMod(next, Math.max(1, shown.size())));
    }
  }

  private void pick() {
    int index = table.getSelectionIndex();
    if (index >= 0) {
      close();
      goTo.accept(shown.get(index).span());
    }
  }

  @Override
  protected Control getFocusControl() {
    return filter;
  }

  @Override
  protected Point getDefaultSize() {
    return new Point(560, 320);
  }
}
