package jitworkbench.analysis.ui.internal.design;

import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Options;
import jitworkbench.analysis.ui.internal.results.Slot;
import jitworkbench.analysis.ui.internal.views.ResultView;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.report.Assumed;
import jitworkbench.report.HeadroomPage;
import jitworkbench.report.Page;
import org.eclipse.swt.widgets.Composite;

/** By how much usage or setups could rise, and the usage that this allows each product. */
@SuppressWarnings("NullAway.Init") // The controls are set in createContent.
public final class HeadroomView extends ResultView<HeadroomView.Room> {
  /** The headroom in words. */
  public record Room(Page page) {}

  private Prose words;
  private DataTable usages;

  @Override
  protected Slot<Room> slot(OpenLine line) {
    return line.slot(Room.class);
  }

  @Override
  protected void start(OpenLine open) {
    slot(open)
        .run(
            "Finding the headroom of",
            Options.timeLimit(),
            (reading, line, budget, interim) ->
                new Room(HeadroomPage.run(line, Assumed.of(reading), budget)));
  }

  @Override
  protected void createContent(Composite parent) {
    Composite column = Controls.column(parent);
    words = new Prose(column);
    usages = new DataTable(column);
    Controls.fill(usages.control());
    linkProducts(usages);
  }

  @Override
  protected void show(Room room, boolean outdated) {
    words.show(Prose.lead(room.page), outdated);
    usages.show(Form.table(room.page));
    Controls.reveal(usages.control(), !Form.table(room.page).rows().isEmpty());
  }
}
