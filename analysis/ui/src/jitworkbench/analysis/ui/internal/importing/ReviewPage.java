package jitworkbench.analysis.ui.internal.importing;

import java.util.function.Function;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import jitworkbench.report.Page;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** Lists what tables give a line that exists, over what was assumed and left out. */
@SuppressWarnings("NullAway.Init") // The fields are set with the page's controls.
final class ReviewPage<R> extends WizardPage {
  private final Draft<R> draft;
  private final Function<R, String> summary;
  private final Function<R, Page.Table> listing;
  private DataTable table;
  private NotesPane notes;

  ReviewPage(
      String title, Draft<R> draft, Function<R, String> summary, Function<R, Page.Table> listing) {
    super("review", title, null);
    this.draft = draft;
    this.summary = summary;
    this.listing = listing;
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    SashForm both = Controls.fill(new SashForm(area, SWT.VERTICAL));
    both.setSashWidth(6);
    table = new DataTable(both);
    notes = new NotesPane(both);
    both.setWeights(11, 9);
    setControl(area);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      R result = draft.settled().orElseThrow();
      setDescription(summary.apply(result));
      table.show(listing.apply(result));
      notes.show(draft.outcome());
    }
  }
}
