package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.core.internal.words.Words;
import jitworkbench.report.Page.Column;
import jitworkbench.report.Page.Section;
import jitworkbench.report.internal.Phrases;

/** A sequence in words. */
public final class SchedulePage {
  /** The most runs that a page lists. */
  public static final int MOST_RUNS = 1000;

  static final String NARROWED =
      "The lookahead met more paths than it can try, and tried only the most promising.";

  static final String NO_GUARD_IN_TIME =
      "The rule ran unguarded, since a proof for the guard was not worked out in the time given.";

  private SchedulePage() {}

  public static Page of(Line line, Rule rule, Schedule schedule) {
    List<String> notes = new ArrayList<>(List.of("Rule: " + Phrases.rule(line, rule) + "."));
    margin(schedule).ifPresent(margin -> notes.addAll(margin.notes(line)));
    notes.addAll(notes(schedule));
    if (line.last().isEmpty()) {
      notes.add(Phrases.CLEAN_LINE);
    }
    List<Section> sections = new ArrayList<>(List.of(Section.of("", notes)));
    sections.addAll(listing(line, schedule));
    return new Page(Status.of(schedule), outcome(line, schedule), sections);
  }

  /** Empty if the rule fails. */
  public static Optional<SequenceMargin> margin(Schedule schedule) {
    return SequenceMargin.of(schedule, SequenceMargin.Source.RULE)
        .filter(unused -> schedule.outcome().kind() == Schedule.Ending.COMPLETED);
  }

  static List<Section> listing(Line line, Schedule schedule) {
    int shown = Math.min(schedule.runs().size(), MOST_RUNS);
    String tip =
        shown < schedule.count() ? "The first " + shown + "; --json and --csv give them all." : "";
    return shown == 0
        ? List.of()
        : List.of(Section.of("Runs", List.of(), runs(line, schedule, shown)).withTip(tip));
  }

  public static String outcome(Line line, Schedule schedule) {
    Schedule.Outcome outcome = schedule.outcome();
    String time = Words.duration(line, outcome.time());
    String run = ", in run " + (schedule.count() + 1) + ".";
    return switch (outcome.kind()) {
      case COMPLETED ->
          "No stock-out in "
              + Phrases.count(schedule.count(), "run")
              + ", which take "
              + time
              + ".";
      case STOCK_OUT ->
          "Stock-out: " + outcome.product().orElse("") + " runs out after " + time + run;
      case BLOCKED ->
          "Blocked: the line has no allowed move after "
              + outcome.product().map(name -> name + ", ").orElse("")
              + time
              + " from now.";
    };
  }

  static String figures(Schedule.Figures figures) {
    return "Lowest fill %s (%s), mean fill %s. Setups take %s of the time, and idling %s."
        .formatted(
            Phrases.percent(figures.lowestFill()),
            figures.lowestProduct(),
            Phrases.percent(figures.meanFill()),
            Phrases.percent(figures.setupShare()),
            Phrases.percent(figures.idleShare()));
  }

  /** The figures, the pattern, and what the reader should know of how the runs were chosen. */
  public static List<String> notes(Schedule schedule) {
    List<String> notes = new ArrayList<>(List.of(figures(schedule.figures())));
    schedule
        .cycle()
        .map(
            p ->
                "From run " + (p.from() + 1) + " it repeats " + Phrases.pattern(p.products()) + ".")
        .ifPresent(notes::add);
    if (schedule.overruled() > 0) {
      notes.add(
          "The guard overruled %s of the rule that could not be proved safe."
              .formatted(Phrases.count(schedule.overruled(), "choice")));
    }
    if (schedule.guard() == Schedule.Guard.DOOMED) {
      notes.add("The rule ran unguarded, since the start is doomed.");
    } else if (schedule.guard() == Schedule.Guard.UNDECIDED) {
      notes.add(NO_GUARD_IN_TIME);
    }
    if (schedule.narrowed()) {
      notes.add(NARROWED);
    }
    if (schedule.cutShort()) {
      notes.add(
          schedule.guard() == Schedule.Guard.ON
              ? "The time limit cut this short. With more time the guard may overrule less."
              : "The time limit ended the sequence early.");
    }
    return notes;
  }

  /** A table of the first runs. */
  public static Page.Table runs(Line line, Schedule schedule, int most) {
    List<Schedule.Run> runs = schedule.runs().subList(0, Math.min(most, schedule.runs().size()));
    boolean marked = runs.stream().anyMatch(Schedule.Run::overruled);
    List<Column> columns = new ArrayList<>(List.of(Column.number("Run"), Column.text("Product")));
    for (String title : List.of("Idle", "Setup", "Refill", "Ends at")) {
      columns.add(Column.number(Phrases.timed(title, line)));
    }
    columns.add(Column.number("Quantity"));
    if (marked) {
      columns.add(Column.text("Guard"));
    }
    List<List<String>> rows = new ArrayList<>();
    for (Schedule.Run run : runs) {
      List<String> row = new ArrayList<>(List.of(String.valueOf(rows.size() + 1), run.product()));
      for (double time : new double[] {run.idle(), run.setup(), run.refill(), run.end()}) {
        row.add(Phrases.fixed(time, 2));
      }
      row.add(Phrases.fixed(run.quantity(), 1));
      if (marked) {
        row.add(run.overruled() ? "overruled" : "");
      }
      rows.add(row);
    }
    return new Page.Table(columns, rows);
  }
}
