package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.core.Line;
import jitworkbench.core.Schedule;
import jitworkbench.core.Sweep;
import jitworkbench.report.Page.Column;
import jitworkbench.report.Page.Section;
import jitworkbench.report.internal.Phrases;

/** A sweep in words and as JSON. */
public final class SweepPage {
  private SweepPage() {}

  public static Page of(Line line, Sweep sweep, List<String> moreNotes) {
    Sweep.Point best = sweep.best();
    Schedule schedule = best.schedule();
    String point = sweep.weight().keyword() + " at " + Phrases.fixed(best.value(), 3);
    String headline =
        schedule.outcome().kind() == Schedule.Ending.COMPLETED
            ? "Best: "
                + point
                + ", with a lowest fill of "
                + Phrases.percent(schedule.figures().lowestFill())
                + "."
            : (sweep.cutShort() ? "Every point that was worked out fails." : "Every point fails.")
                + " The one that lasts longest is "
                + point
                + ". "
                + SchedulePage.outcome(line, schedule);
    List<String> notes =
        new ArrayList<>(List.of("Its weights: " + Phrases.weights(best.weights()) + "."));
    if (sweep.cutShort()) {
      notes.add("Some points were not worked out in the time given.");
    }
    if (sweep.points().stream().anyMatch(each -> each.schedule().narrowed())) {
      notes.add(SchedulePage.NARROWED);
    }
    notes.addAll(moreNotes);
    return new Page(
        Status.of(schedule),
        headline,
        List.of(Section.of("", notes), Section.of("Points", List.of(), table(line, sweep))));
  }

  private static Page.Table table(Line line, Sweep sweep) {
    List<Column> columns = new ArrayList<>();
    for (String title :
        List.of(
            sweep.weight().keyword(),
            "Lowest fill",
            "Mean fill",
            "Setups",
            "Idle",
            Phrases.timed("Time", line))) {
      columns.add(Column.number(title));
    }
    columns.add(Column.text("Outcome"));
    Sweep.Point best = sweep.best();
    List<List<String>> rows = new ArrayList<>();
    for (Sweep.Point point : sweep.points()) {
      Schedule.Figures figures = point.schedule().figures();
      Schedule.Outcome outcome = point.schedule().outcome();
      rows.add(
          List.of(
              Phrases.fixed(point.value(), 3),
              Phrases.percent(figures.lowestFill()),
              Phrases.percent(figures.meanFill()),
              Phrases.percent(figures.setupShare()),
              Phrases.percent(figures.idleShare()),
              Phrases.fixed(figures.totalTime(), 1),
              outcome.kind().keyword()
                  + outcome.product().map(name -> " (" + name + ")").orElse("")
                  + (point.equals(best) ? ", best" : "")));
    }
    return new Page.Table(columns, rows);
  }

  public static void json(JsonOut out, Sweep sweep) {
    out.field("weight", sweep.weight().keyword())
        .objects("points", sweep.points(), point -> point(out, point));
    out.name("best").object(o -> point(o, sweep.best())).field("cutShort", sweep.cutShort());
  }

  private static void point(JsonOut out, Sweep.Point point) {
    out.field("value", point.value());
    ScheduleJson.weights(out, point.weights());
    ScheduleJson.outcome(out, point.schedule().outcome());
    ScheduleJson.figures(out, point.schedule().figures());
  }
}
