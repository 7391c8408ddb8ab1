package jitworkbench.analysis.ui.internal.results;

import java.util.List;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.report.Analysis;
import jitworkbench.report.Assumed;
import jitworkbench.report.Page;
import jitworkbench.report.SchedulePage;

/**
 * The sequences of a line that were asked for.
 *
 * @param rule with the user's trial settings, and guarded if the file's rule is
 */
public record Sequences(Line line, Rule rule, List<Track> tracks) {
  /** One sequence, with its words and the table of its runs. */
  public record Track(Way way, Schedule schedule, Page page, Page.Table runs) {
    static Track of(Line line, Assumed assumed, Rule rule, Schedule schedule) {
      return of(Way.of(rule), line, schedule, assumed.onto(SchedulePage.of(line, rule, schedule)));
    }

    static Track of(Way way, Line line, Schedule schedule, Page page) {
      return new Track(way, schedule, page, SchedulePage.runs(line, schedule, Analysis.MOST_RUNS));
    }
  }

  static Sequences of(Analysis analysis) {
    Track track =
        Track.of(
            analysis.line(), analysis.conclusion().assumed(), analysis.rule(), analysis.schedule());
    return new Sequences(analysis.line(), analysis.rule(), List.of(track));
  }
}
