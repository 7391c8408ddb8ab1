package jitworkbench.analysis.ui.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import jitworkbench.analysis.ui.internal.chart.ChartCanvas;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Options;
import jitworkbench.analysis.ui.internal.results.Slot;
import jitworkbench.analysis.ui.internal.views.ResultView;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.analysis.ui.internal.widgets.Typed;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Stress;
import jitworkbench.core.Variation;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.Part;
import jitworkbench.report.Analysis;
import jitworkbench.report.Assumed;
import jitworkbench.report.Page;
import jitworkbench.report.StressPage;
import jitworkbench.report.chart.BandChart;
import jitworkbench.report.chart.Chart;
import jitworkbench.report.chart.Pick;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The risk of a stock-out under the file's variation, with bands for each buffer. */
@SuppressWarnings("NullAway.Init") // The controls are set as the view is created.
public final class StressView extends ResultView<StressView.Stressed> {
  /** A stress test in words and, unless it was refused or made no run, as a chart. */
  public record Stressed(Page page, Optional<Chart> bands) {}

  /** The settings, as they are typed. */
  private record Wish(String runs, String horizon, String seed) {
    Stress.Settings settings(Reading reading) {
      Stress.Settings usual = Stress.Settings.DEFAULT;
      return new Stress.Settings(
          runs.isBlank()
              ? usual.runs()
              : Typed.whole("The number of runs", runs, 1, Stress.Settings.MAX_RUNS),
          Form.horizon(horizon, reading),
          seed.isBlank() ? usual.seed() : Typed.whole("The seed", seed, 0, 999_999_999));
    }
  }

  private Supplier<Wish> wish;
  private Prose headline;
  private ChartCanvas chart;
  private Composite page;
  private Prose notes;
  private DataTable buffers;

  @Override
  protected Slot<Stressed> slot(OpenLine line) {
    return line.slot(Stressed.class);
  }

  @Override
  protected boolean startsItself() {
    return false;
  }

  @Override
  protected void start(OpenLine open) {
    Wish wanted = wish.get();
    slot(open)
        .run(
            "Stressing",
            Options.timeLimit(),
            (reading, line, budget, interim) -> stress(wanted, reading, line, budget));
  }

  private static Stressed stress(Wish wish, Reading reading, Line line, Budget budget) {
    try {
      Rule rule = Analysis.ruleOr(reading.rule());
      Variation variation = reading.variation().orElse(Variation.NONE);
      Stress stress = Analyses.of(line).stress(rule, variation, wish.settings(reading), budget);
      return new Stressed(
          Assumed.of(reading).onto(StressPage.of(line, rule, stress)),
          stress.runs() == 0 ? Optional.empty() : Optional.of(BandChart.of(line, stress)));
    } catch (IllegalArgumentException e) {
      return new Stressed(Form.refusal(e), Optional.empty());
    }
  }

  @Override
  protected void createSettings(Composite parent) {
    Form form = new Form(parent, this::run);
    Stress.Settings usual = Stress.Settings.DEFAULT;
    Text runs = form.field("Runs", String.valueOf(usual.runs()), "How often the line is simulated");
    Text horizon =
        form.field(
            "Horizon",
            "as file",
            "How long each run lasts, such as 52 weeks. Left empty, as long as the rule's steps take.");
    Text seed =
        form.field("Seed", String.valueOf(usual.seed()), "The same seed gives the same result");
    form.button("Simulate");
    wish = () -> new Wish(runs.getText(), horizon.getText(), seed.getText());
  }

  @Override
  protected void createContent(Composite parent) {
    Composite column = Controls.column(parent);
    headline = new Prose(column);
    SashForm sash = Controls.fill(new SashForm(column, SWT.HORIZONTAL));
    chart = new ChartCanvas(sash);
    chart.actions().forEach(getViewSite().getActionBars().getToolBarManager()::add);
    CTabFolder tabs = Controls.tabs(sash);
    page = Controls.scrolledColumn(tabs);
    notes = new Prose(page);
    buffers = new DataTable(tabs);
    Controls.tab(tabs, "Summary", page.getParent());
    Controls.tab(tabs, "Buffers", buffers.control());
    sash.setWeights(58, 42);
    linkProducts(buffers);
    chart.onPick(
        pick -> {
          if (pick instanceof Pick.Product product) {
            select(new Part.Product(product.name()));
          }
        });
  }

  @Override
  protected void show(Stressed stressed, boolean outdated) {
    List<Prose.Phrase> words = Form.words(stressed.page);
    headline.show(words.subList(0, 1), outdated);
    notes.show(words.subList(1, words.size()), outdated);
    buffers.show(Form.table(stressed.page));
    stressed.bands.ifPresentOrElse(chart::show, chart::clear);
    Controls.reflow(page);
  }

  @Override
  protected void selected(Part part) {
    if (part instanceof Part.Product product) {
      chart.select(new Pick.Product(product.name()));
    }
  }
}
