package jitworkbench.dsl.ui.internal.wizards;

import java.util.Arrays;
import java.util.List;
import jitworkbench.dsl.ui.Example;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A list of examples beside the text of the selected one. The first is chosen at the start. */
final class ExampleList {
  private final Table table;

  /**
   * @param style {@link SWT#CHECK} to choose several, or {@link SWT#NONE}
   */
  ExampleList(Composite parent, int style, List<Example> examples) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1040, 280).applyTo(sash);
    table = new Table(sash, style | SWT.BORDER | SWT.SINGLE);
    Text preview =
        new Text(sash, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    sash.setWeights(1, 3);
    for (Example example : examples) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(example.fileName());
      item.setData(example);
    }
    table.getItem(0).setChecked(true);
    table.select(0);
    preview.setText(selected().text());
    table.addListener(SWT.Selection, event -> preview.setText(selected().text()));
  }

  Example selected() {
    return (Example) table.getItem(Math.max(0, table.getSelectionIndex())).getData();
  }

  List<Example> checked() {
    return Arrays.stream(table.getItems())
        .filter(TableItem::getChecked)
        .map(item -> (Example) item.getData())
        .toList();
  }
}
