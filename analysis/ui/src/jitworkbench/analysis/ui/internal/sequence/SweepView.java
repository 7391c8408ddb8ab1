package jitworkbench.analysis.ui.internal.sequence;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import jitworkbench.analysis.ui.internal.chart.ChartCanvas;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Options;
import jitworkbench.analysis.ui.internal.results.Slot;
import jitworkbench.analysis.ui.internal.views.ResultView;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.core.Analyses;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Sweep;
import jitworkbench.core.Term;
import jitworkbench.report.Analysis;
import jitworkbench.report.Assumed;
import jitworkbench.report.Page;
import jitworkbench.report.SweepPage;
import jitworkbench.report.chart.Pick;
import jitworkbench.report.chart.SweepChart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The rule's figures as one weight goes from 0 to 1. */
@SuppressWarnings("NullAway.Init") // The controls are set in createContent.
public final class SweepView extends ResultView<SweepView.Swept> {
  public static final String ID = "jitworkbench.analysis.ui.sweep";

  private static final List<Integer> POINT_COUNTS = List.of(11, 21, 40, 101, 501);
  private static final int USUAL_POINTS = 40;

  /** A sweep, and the rule whose weights it replaces. */
  public record Swept(Line line, Rule rule, int points, Sweep sweep, Page page) {}

  private Prose headline;
  private Combo weight;
  private Combo points;
  private Button write;
  private ChartCanvas chart;
  private DataTable table;
  private @Nullable Swept shown;

  @Override
  protected Slot<Swept> slot(OpenLine line) {
    return line.slot(Swept.class);
  }

  @Override
  protected void start(OpenLine open) {
    Term term = Term.valueOf(weight.getText().toUpperCase(Locale.ROOT));
    int count = POINT_COUNTS.get(points.getSelectionIndex());
    slot(open)
        .run(
            "Sweeping",
            Options.timeLimit(),
            (reading, line, budget, interim) -> {
              Rule rule = Analysis.ruleOr(reading.rule());
              Sweep sweep = Analyses.of(line).sweep(rule, term, count, budget);
              return new Swept(
                  line,
                  rule,
                  count,
                  sweep,
                  Assumed.of(reading).onto(SweepPage.of(line, sweep, List.of())));
            });
  }

  @Override
  protected void createContent(Composite parent) {
    Composite column = Controls.column(parent);
    Composite top = Controls.row(column, 4);
    headline = new Prose(top);
    weight = Controls.choice(top, Stream.of(Term.values()).map(Term::keyword).toList(), this::run);
    weight.setToolTipText("The weight that goes from 0 to 1. The others share the rest.");
    points =
        Controls.choice(top, POINT_COUNTS.stream().map(n -> n + " points").toList(), this::run);
    points.select(POINT_COUNTS.indexOf(USUAL_POINTS));
    write = Controls.button(top, SWT.PUSH, "Write to File", this::write);
    write.setToolTipText("Puts the weights of the selected point into the sequencing block");
    SashForm sash = Controls.fill(new SashForm(column, SWT.HORIZONTAL));
    chart = new ChartCanvas(sash);
    chart.actions().forEach(getViewSite().getActionBars().getToolBarManager()::add);
    table = new DataTable(sash);
    sash.setWeights(55, 45);
    table.onSelect(row -> chart.select(new Pick.Weight(row)));
    chart.onPick(
        pick -> {
          if (pick instanceof Pick.Weight point) {
            table.select(point.point());
          }
        });
  }

  @Override
  protected void show(Swept swept, boolean outdated) {
    headline.show(Prose.lead(swept.page), outdated);
    write.setEnabled(!outdated);
    if (!swept.equals(shown)) {
      shown = swept;
      weight.setText(swept.sweep.weight().keyword());
      points.select(POINT_COUNTS.indexOf(swept.points));
      chart.show(SweepChart.of(swept.line, swept.sweep));
      swept.page.sections().forEach(section -> section.table().ifPresent(table::show));
      table.select(swept.sweep.points().indexOf(swept.sweep.best()));
    }
  }

  private void write() {
    Swept swept = Objects.requireNonNull(shown);
    Sweep.Point point =
        table.selected() < 0 ? swept.sweep.best() : swept.sweep.points().get(table.selected());
    edit(edits -> edits.setRule(swept.rule.withWeights(point.weights())));
  }
}
