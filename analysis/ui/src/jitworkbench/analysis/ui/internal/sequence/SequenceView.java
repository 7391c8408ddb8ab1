package jitworkbench.analysis.ui.internal.sequence;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jitworkbench.analysis.ui.internal.chart.ChartCanvas;
import jitworkbench.analysis.ui.internal.results.OpenLine;
import jitworkbench.analysis.ui.internal.results.Sequences;
import jitworkbench.analysis.ui.internal.results.Sequencing;
import jitworkbench.analysis.ui.internal.results.Slot;
import jitworkbench.analysis.ui.internal.results.Way;
import jitworkbench.analysis.ui.internal.views.ResultView;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.core.Line;
import jitworkbench.core.Network;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.dsl.Reading;
import jitworkbench.dsl.edit.Part;
import jitworkbench.report.Analysis;
import jitworkbench.report.SchedulePage;
import jitworkbench.report.SequenceMargin;
import jitworkbench.report.chart.Chart;
import jitworkbench.report.chart.Pick;
import jitworkbench.report.chart.ScheduleChart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The runs as a chart and a table, with the rule's settings to try and other ways to compare. */
@SuppressWarnings("NullAway.Init") // The controls are set in createContent.
public final class SequenceView extends ResultView<Sequences> {
  public static final String ID = "jitworkbench.analysis.ui.sequence";

  private final Map<Way, Button> ways = new EnumMap<>(Way.class);
  private Prose headline;
  private ChartCanvas chart;
  private RunsPane runs;
  private RulePane settings;
  private FiguresPane figures;
  private @Nullable Sequences shown;

  @Override
  protected Slot<Sequences> slot(OpenLine line) {
    return line.sequencing().slot();
  }

  @Override
  protected void start(OpenLine line) {
    line.sequencing().run();
  }

  @Override
  protected void createContent(Composite parent) {
    Composite column = Controls.column(parent);
    Composite top = Controls.row(column, 1 + Way.values().length);
    headline = new Prose(top);
    ((GridData) headline.control().getLayoutData()).verticalAlignment = SWT.CENTER;
    for (Way way : Way.values()) {
      ways.put(way, Controls.button(top, SWT.CHECK, way.label(), () -> choose(way)));
    }
    SashForm sash = Controls.fill(new SashForm(column, SWT.HORIZONTAL));
    chart = new ChartCanvas(sash);
    chart.actions().forEach(getViewSite().getActionBars().getToolBarManager()::add);
    CTabFolder tabs = Controls.tabs(sash);
    sash.setWeights(58, 42);
    runs = new RunsPane(tabs, this::onRun);
    settings = new RulePane(tabs, this::tryOut, rule -> edit(edits -> edits.setRule(rule)));
    figures =
        new FiguresPane(tabs, goal -> line().ifPresent(open -> open.sequencing().planFor(goal)));
    Controls.tab(tabs, "Runs", runs.control());
    Controls.tab(tabs, "Weights", settings.control());
    Controls.tab(tabs, "Figures", figures.control());
    chart.onPick(this::onPick);
  }

  private void choose(Way clicked) {
    Set<Way> chosen = EnumSet.noneOf(Way.class);
    ways.forEach(
        (way, box) -> {
          if (box.getSelection()) {
            chosen.add(way);
          }
        });
    if (chosen.isEmpty()) {
      Objects.requireNonNull(ways.get(clicked)).setSelection(true);
    } else {
      line().ifPresent(open -> open.sequencing().show(chosen));
    }
  }

  private void tryOut(Rule written, Rule tried) {
    line().ifPresent(open -> open.sequencing().tryOut(written, tried));
  }

  @Override
  protected void show(Sequences sequences, boolean outdated) {
    Sequencing wishes = line().orElseThrow().sequencing();
    ways.forEach((way, box) -> box.setSelection(wishes.ways(sequences.rule()).contains(way)));
    List<Prose.Phrase> outcomes = new ArrayList<>();
    for (Sequences.Track track : sequences.tracks()) {
      String start = outcomes.isEmpty() ? "" : "\n";
      String words = outcome(sequences.line(), track, sequences.tracks().size() > 1);
      outcomes.add(Prose.Phrase.answer(start + words, track.page().status()));
    }
    headline.show(outcomes, outdated);
    Rule written = Analysis.ruleOr(reading().flatMap(Reading::rule));
    settings.show(sequences.line(), written, wishes.rule(written), outdated);
    figures.show(sequences, wishes.goal(), outdated);
    if (!sequences.equals(shown)) {
      draw(sequences);
      runs.show(sequences);
      shown = sequences;
    }
  }

  private static String outcome(Line line, Sequences.Track track, boolean named) {
    if (track.way() == Way.PLAN) {
      return track.page().headline();
    }
    Schedule schedule = track.schedule();
    return (named ? track.way().label() + ": " : "")
        + track.page().headline()
        + SchedulePage.margin(schedule)
            .filter(SequenceMargin::isThin)
            .map(thin -> " Thin margin: " + thin.brief(line) + ".")
            .orElse("")
        + (schedule.cutShort() ? " The time limit cut the work short." : "")
        + (schedule.guard() == Schedule.Guard.UNDECIDED
            ? " Not guarded: no proof was worked out in time."
            : "");
  }

  private void draw(Sequences sequences) {
    List<ScheduleChart.Track> tracks =
        sequences.tracks().stream()
            .map(track -> new ScheduleChart.Track(track.way().label(), track.schedule()))
            .toList();
    Chart drawn =
        tracks.size() == 1
            ? ScheduleChart.of(sequences.line(), sequences.tracks().get(0).schedule())
            : ScheduleChart.of(sequences.line(), tracks);
    if (shown != null && shown.line().equals(sequences.line())) {
      chart.replace(drawn);
    } else {
      chart.show(drawn);
    }
  }

  private void onRun(Pick.Run run) {
    select(new Part.Product(run.product()));
    chart.select(run);
  }

  private void onPick(Pick pick) {
    if (pick instanceof Pick.Run run) {
      runs.select(run.track(), run.run());
      select(new Part.Product(run.product()));
    } else if (pick instanceof Pick.Product product) {
      select(new Part.Product(product.name()));
    }
  }

  @Override
  protected void selected(Part part) {
    if (shown != null) {
      productOf(shown.line(), part)
          .filter(runs::selectFirstOf)
          .ifPresent(product -> chart.select(new Pick.Product(product)));
    }
  }

  /** The product that a part leads to. */
  private static Optional<String> productOf(Line line, Part part) {
    if (part instanceof Part.Product product) {
      return Optional.of(product.name());
    }
    String name = part instanceof Part.Arc arc ? arc.to() : ((Part.Node) part).name();
    return line.network().nodes().stream()
        .filter(node -> node.name().equals(name))
        .findFirst()
        .map(Network.Node::product);
  }
}
