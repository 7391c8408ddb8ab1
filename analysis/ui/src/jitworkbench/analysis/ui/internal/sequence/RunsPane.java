package jitworkbench.analysis.ui.internal.sequence;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jitworkbench.analysis.ui.internal.results.Sequences;
import jitworkbench.analysis.ui.internal.results.Way;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import jitworkbench.analysis.ui.internal.widgets.Latest;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.core.Analyses;
import jitworkbench.core.Dispatcher;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.report.DecisionPage;
import jitworkbench.report.Page;
import jitworkbench.report.chart.Pick;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The table of runs, above the candidates of the one that is selected. */
final class RunsPane {
  private final Composite pane;
  private final Combo tracks;
  private final DataTable runs;
  private final Prose why;
  private final DataTable candidates;
  private @Nullable Sequences shown;
  private final Latest explaining;

  RunsPane(Composite parent, Consumer<Pick.Run> listener) {
    pane = new Composite(parent, SWT.NONE);
    explaining = Latest.unlisted(pane, "Explaining a run");
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
    tracks = Controls.choice(pane, List.of(), this::list);
    GridDataFactory.fillDefaults().applyTo(tracks);
    runs = new DataTable(pane);
    Controls.fill(runs.control());
    why = new Prose(pane);
    candidates = new DataTable(pane);
    candidates.fitRows(1);
    runs.onSelect(
        row -> {
          explain(row);
          track()
              .ifPresent(
                  track ->
                      listener.accept(
                          new Pick.Run(
                              tracks.getSelectionIndex(),
                              row,
                              track.schedule().runs().get(row).product())));
        });
  }

  Control control() {
    return pane;
  }

  void show(Sequences sequences) {
    String before = tracks.getText();
    int row = shown != null && shown.line().equals(sequences.line()) ? runs.selected() : -1;
    shown = sequences;
    tracks.setItems(
        sequences.tracks().stream().map(each -> each.way().label()).toArray(String[]::new));
    tracks.select(Math.max(0, tracks.indexOf(before)));
    Controls.reveal(tracks, sequences.tracks().size() > 1);
    list();
    select(tracks.getSelectionIndex(), row);
  }

  void select(int track, int run) {
    if (track != tracks.getSelectionIndex()) {
      tracks.select(track);
      list();
    }
    if (run >= 0 && run < runs.control().getItemCount()) {
      runs.select(run);
      explain(run);
    }
  }

  /** Selects the first run of a product. False if one of its runs is selected already. */
  boolean selectFirstOf(String product) {
    List<Schedule.Run> all = track().map(track -> track.schedule().runs()).orElse(List.of());
    if (runs.selected() >= 0 && all.get(runs.selected()).product().equals(product)) {
      return false;
    }
    IntStream.range(0, all.size())
        .filter(run -> all.get(run).product().equals(product))
        .findFirst()
        .ifPresent(run -> select(tracks.getSelectionIndex(), run));
    return true;
  }

  private Optional<Sequences.Track> track() {
    return Optional.ofNullable(shown).map(all -> all.tracks().get(tracks.getSelectionIndex()));
  }

  private void list() {
    explaining.cancel();
    runs.show(track().map(Sequences.Track::runs).orElse(DataTable.EMPTY));
    runs.control().deselectAll();
    why.show(List.of(Prose.Phrase.plain("Select a run to see why it was chosen.")), false);
    Controls.reveal(candidates.control(), false);
  }

  /** With lookahead even one decision can take a while, so a job makes it. */
  private void explain(int row) {
    Sequences sequences = Objects.requireNonNull(shown);
    Sequences.Track track = track().orElseThrow();
    List<Schedule.Run> all = track.schedule().runs();
    explaining.<Page.Table>start(
        (cancelled, scores) -> {
          Dispatcher rule = Analyses.of(sequences.line()).dispatcher(sequences.rule());
          scores.accept(
              DecisionPage.table(
                  sequences.rule(), Candidates.bestFirst(rule.explain(all.subList(0, row)))));
        },
        scores -> {
          why.show(List.of(Prose.Phrase.plain(caption(sequences.rule(), track, row))), false);
          candidates.show(scores);
          Controls.reveal(candidates.control(), true);
          candidates.fitRows(
              Math.max(2, pane.getSize().y / 3 / runs.control().getItemHeight() - 1));
          pane.layout();
          runs.control().showSelection();
        });
  }

  private static String caption(Rule rule, Sequences.Track track, int row) {
    Schedule.Run run = track.schedule().runs().get(row);
    String candidates = "Candidates for run " + (row + 1);
    if (track.way() == Way.PLAN) {
      return candidates + ", as the rule would score them:";
    }
    String chooser = rule.lookahead() > 0 ? "lookahead" : "the rule";
    return candidates
        + "; "
        + (run.overruled() ? "the guard" : chooser)
        + " took "
        + run.product()
        + ":";
  }
}
