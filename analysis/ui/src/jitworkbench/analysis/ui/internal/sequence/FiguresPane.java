package jitworkbench.analysis.ui.internal.sequence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jitworkbench.analysis.ui.internal.results.Sequences;
import jitworkbench.analysis.ui.internal.results.Way;
import jitworkbench.analysis.ui.internal.widgets.Controls;
import jitworkbench.analysis.ui.internal.widgets.DataTable;
import jitworkbench.analysis.ui.internal.widgets.Prose;
import jitworkbench.core.Plan;
import jitworkbench.core.Rational;
import jitworkbench.core.Schedule;
import jitworkbench.report.Comparison;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The figures of the sequences side by side, the words on each, and what a plan aims at. */
final class FiguresPane {
  private static final List<Plan.Goal> GOALS =
      Stream.<Plan.Goal>concat(
              Stream.of(new Plan.HighestFloor()),
              IntStream.range(0, 10)
                  .mapToObj(tenths -> new Plan.LeastSetup(Rational.of(tenths, 10))))
          .toList();

  private final Composite page;
  private final Combo goal;
  private final DataTable table;
  private final Prose words;

  FiguresPane(Composite parent, Consumer<Plan.Goal> planner) {
    page = Controls.scrolledColumn(parent);
    goal =
        Controls.choice(
            page, GOALS.stream().map(FiguresPane::label).toList(), () -> planner.accept(goal()));
    GridDataFactory.fillDefaults().applyTo(goal);
    table = new DataTable(page);
    words = new Prose(page);
  }

  private Plan.Goal goal() {
    return GOALS.get(goal.getSelectionIndex());
  }

  private static String label(Plan.Goal goal) {
    return goal instanceof Plan.LeastSetup lean
        ? "Plan for the least setup time, above "
            + Math.round(100 * lean.floor().doubleValue())
            + "%"
        : "Plan for the highest floor";
  }

  Control control() {
    return page.getParent();
  }

  void show(Sequences sequences, Plan.Goal aim, boolean outdated) {
    goal.select(GOALS.indexOf(aim));
    Controls.reveal(goal, sequences.tracks().stream().anyMatch(track -> track.way() == Way.PLAN));
    Map<String, Schedule> schedules = new LinkedHashMap<>();
    List<Prose.Phrase> notes = new ArrayList<>();
    for (Sequences.Track track : sequences.tracks()) {
      Schedule schedule = track.schedule();
      if (track.way() != Way.PLAN || schedule.count() > 0) {
        schedules.put(track.way().label(), schedule);
      }
      notes.add(Prose.Phrase.plain(notes.isEmpty() ? "" : "\n\n"));
      notes.addAll(Prose.lead(track.page()));
      if (schedule.runs().size() < schedule.count()) {
        notes.add(
            Prose.Phrase.plain(
                "\nThe chart and the table have the first " + schedule.runs().size() + " runs."));
      }
    }
    table.show(Comparison.table(sequences.line(), schedules));
    table.fitRows(Integer.MAX_VALUE);
    words.show(notes, outdated);
    Controls.reflow(page);
  }
}
