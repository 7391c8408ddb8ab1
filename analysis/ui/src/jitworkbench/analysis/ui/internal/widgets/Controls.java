package jitworkbench.analysis.ui.internal.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The small controls that the views share. */
public final class Controls {
  /** The key of the mark that keeps the theme's style sheets off a control. */
  static final String UNTHEMED = "org.eclipse.e4.ui.css.disabled";

  private Controls() {}

  /** A grid without margins, which takes the width of its own grid. */
  public static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** One column with margins. */
  public static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 6).applyTo(column);
    return column;
  }

  /** One column that scrolls up and down. Its parent is the control to lay out. */
  public static Composite scrolledColumn(Composite parent) {
    ScrolledComposite scrolled = new ScrolledComposite(parent, SWT.V_SCROLL);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    Composite column = column(scrolled);
    scrolled.setContent(column);
    scrolled.addListener(SWT.Resize, event -> reflow(column));
    return column;
  }

  /** Lays a scrolled column out again, after its content has changed. */
  public static void reflow(Composite column) {
    ScrolledComposite scrolled = (ScrolledComposite) column.getParent();
    scrolled.setMinHeight(column.computeSize(scrolled.getClientArea().width, SWT.DEFAULT, true).y);
    column.layout(true, true);
  }

  /** Gives a control all the room that is left in its grid. */
  public static <T extends Control> T fill(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(control);
    return control;
  }

  /** Shows a control of a grid, or hides it and frees its room. */
  public static void reveal(Control control, boolean visible) {
    if (control.getVisible() != visible) {
      control.setVisible(visible);
      ((GridData) control.getLayoutData()).exclude = !visible;
      control.requestLayout();
    }
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  public static Button button(Composite parent, int style, String text, Runnable action) {
    Button button = new Button(parent, style);
    button.setText(text);
    if (Util.isGtk()) {
      // The theme's colours would leave a white tick on white, and hide that a button is off.
      button.setData(UNTHEMED, true);
    }
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Combo choice(Composite parent, List<String> items, Runnable action) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> action.run());
    return combo;
  }

  public static CTabFolder tabs(Composite parent) {
    return new CTabFolder(parent, SWT.TOP | SWT.FLAT);
  }

  /** Adds a tab for a child of the folder. The first is in front. */
  public static void tab(CTabFolder tabs, String title, Control control) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(control);
    tabs.setSelection(0);
  }
}
