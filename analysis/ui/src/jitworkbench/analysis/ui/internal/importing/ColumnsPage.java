package jitworkbench.analysis.ui.internal.importing;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.tables.Preview;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** Shows each table as it was understood, and takes what the tables do not say. */
@SuppressWarnings("NullAway.Init") // The fields are set with the page's controls.
final class ColumnsPage extends WizardPage {
  private final Draft<?> draft;
  private final List<TablePane> panes = new ArrayList<>();
  private CTabFolder tabs;
  private Question question;

  ColumnsPage(Draft<?> draft) {
    super("columns", "Columns", null);
    this.draft = draft;
    setDescription("Check which column holds what, and settle what the tables leave open.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    tabs = new CTabFolder(area, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(860, 370).applyTo(tabs);
    CTabItem last = new CTabItem(tabs, SWT.NONE);
    last.setText("Settings");
    last.setControl(new SettingsPane(tabs, draft).control());
    tabs.setSelection(last);
    question = new Question(area, draft);
    setControl(area);
    draft.watch(this::show);
    show();
  }

  private void show() {
    if (!draft.isReading()) {
      showTables(draft.outcome().tables());
      question.show(draft.outcome());
    }
    setPageComplete(draft.settled().isPresent());
  }

  /** The panes are kept, so that a list that has the focus does not lose it. */
  private void showTables(List<Preview> tables) {
    boolean hadNone = panes.isEmpty();
    while (panes.size() > tables.size()) {
      CTabItem tab = tabs.getItem(panes.size() - 1);
      tab.getControl().dispose();
      tab.dispose();
      panes.remove(panes.size() - 1);
    }
    for (int i = 0; i < tables.size(); i++) {
      if (i == panes.size()) {
        panes.add(new TablePane(tabs, draft));
        new CTabItem(tabs, SWT.NONE, i).setControl(panes.get(i).control());
      }
      tabs.getItem(i).setText(tables.get(i).source().replace("&", "&&"));
      panes.get(i).show(tables.get(i));
    }
    if (hadNone) {
      tabs.setSelection(0);
    }
  }
}
