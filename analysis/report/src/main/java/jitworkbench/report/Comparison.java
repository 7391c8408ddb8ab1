package jitworkbench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import jitworkbench.core.Line;
import jitworkbench.core.Schedule;
import jitworkbench.report.internal.Phrases;

/** The figures of several sequences of one line, side by side. */
public final class Comparison {
  private Comparison() {}

  /** A column for each schedule, under its name, in the order of the map. */
  public static Page.Table table(Line line, Map<String, Schedule> schedules) {
    Map<String, Function<Schedule, String>> figures = new LinkedHashMap<>();
    figures.put("Outcome", each -> each.outcome().kind().keyword());
    figures.put("Runs", each -> String.valueOf(each.count()));
    figures.put("Lowest fill", each -> Phrases.percent(each.figures().lowestFill()));
    figures.put("Lowest product", each -> each.figures().lowestProduct());
    figures.put("Mean fill", each -> Phrases.percent(each.figures().meanFill()));
    figures.put("Setups", each -> Phrases.percent(each.figures().setupShare()));
    figures.put("Idle", each -> Phrases.percent(each.figures().idleShare()));
    figures.put(Phrases.timed("Time", line), each -> Phrases.fixed(each.figures().totalTime(), 1));
    figures.put("Overruled runs", each -> String.valueOf(each.overruled()));
    List<Page.Column> columns = new ArrayList<>(List.of(Page.Column.text("Figure")));
    schedules.keySet().forEach(name -> columns.add(Page.Column.number(name)));
    List<List<String>> rows = new ArrayList<>();
    figures.forEach(
        (name, figure) ->
            rows.add(
                Stream.concat(Stream.of(name), schedules.values().stream().map(figure)).toList()));
    return new Page.Table(columns, rows);
  }
}
