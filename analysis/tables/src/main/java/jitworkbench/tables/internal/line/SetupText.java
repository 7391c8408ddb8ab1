package jitworkbench.tables.internal.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jitworkbench.core.Rational;
import jitworkbench.tables.internal.value.Calendar;
import jitworkbench.tables.internal.value.Durations;
import jitworkbench.tables.internal.value.Period;

/** Writes the setups block: a matrix where the rules fill most of one, and else one rule a line. */
final class SetupText {
  private final Calendar calendar;
  private final Map<Rules.Pair, Rules.Rule> rest;
  private final List<String> lines = new ArrayList<>();

  private SetupText(Calendar calendar, Rules rules) {
    this.calendar = calendar;
    rest = new LinkedHashMap<>(rules.all());
  }

  static List<String> lines(Calendar calendar, List<Item> items, Rules rules) {
    SetupText text = new SetupText(calendar, rules);
    List<Side> products = items.stream().map(Side::product).toList();
    List<Side> families =
        items.stream().filter(item -> !item.family.isEmpty()).map(Side::family).distinct().toList();
    Rules.Rule fallback = text.rest.remove(new Rules.Pair(Side.ANY, Side.ANY));
    if (fallback != null) {
      text.lines.add("default " + text.time(fallback));
    }
    text.lines.add("same 0");
    products.forEach(
        side ->
            text.rest.computeIfPresent(
                new Rules.Pair(side, side),
                (pair, rule) -> Rational.ZERO.equals(rule.seconds()) ? null : rule));
    text.matrix(families);
    text.matrix(products);
    if (text.lines.size() > 2 && !text.rest.isEmpty()) {
      text.lines.add("");
    }
    text.rest.entrySet().stream()
        .sorted(Comparator.comparingInt(rule -> rule.getKey().points()))
        .forEach(
            rule ->
                text.lines.add(
                    rule.getKey().from().text()
                        + " -> "
                        + rule.getKey().to().text()
                        + ": "
                        + text.time(rule.getValue())));
    return text.lines;
  }

  private void matrix(List<Side> sides) {
    Set<Side> among = Set.copyOf(sides);
    List<Rules.Rule> cells =
        rest.entrySet().stream()
            .filter(
                rule -> among.contains(rule.getKey().from()) && among.contains(rule.getKey().to()))
            .map(Map.Entry::getValue)
            .toList();
    if (sides.size() < 2 || 2L * cells.size() < (long) sides.size() * sides.size()) {
      return;
    }
    Period unit =
        unit(cells.stream().map(Rules.Rule::time).filter(Objects::nonNull).distinct().toList());
    Map<Rational, String> texts = new HashMap<>();
    lines.add("");
    lines.add(
        sides.stream()
            .map(Side::text)
            .collect(Collectors.joining(" ", "matrix in " + unit.keyword() + " [ ", " ]")));
    for (Side from : sides) {
      StringBuilder row = new StringBuilder(from.text()).append(" [");
      for (Side to : sides) {
        Rules.Rule rule = rest.remove(new Rules.Pair(from, to));
        Rational seconds = rule == null ? null : rule.seconds();
        row.append(' ')
            .append(
                rule == null
                    ? "-"
                    : seconds == null
                        ? "forbidden"
                        : texts.computeIfAbsent(seconds, time -> in(unit, time)));
      }
      lines.add(row.append(" ]").toString());
    }
  }

  /** The smallest unit that the table used, or the next one that keeps every time exact. */
  private Period unit(List<Durations.Time> times) {
    Period own =
        times.stream()
            .filter(time -> time.seconds().signum() > 0)
            .map(Durations.Time::unit)
            .min(Comparator.naturalOrder())
            .orElse(Period.MIN);
    return Stream.of(own.isFixed() ? own : Period.H, Period.MIN)
        .filter(
            unit ->
                times.stream()
                    .allMatch(
                        time ->
                            Decimals.isFinite(time.seconds().dividedBy(calendar.seconds(unit)))))
        .findFirst()
        .orElse(Period.SEC);
  }

  private String in(Period unit, Rational seconds) {
    return Decimals.text(seconds.dividedBy(calendar.seconds(unit)));
  }

  private String time(Rules.Rule rule) {
    Durations.Time time = rule.time();
    if (time == null) {
      return "forbidden";
    }
    Period unit = unit(List.of(time));
    return in(unit, time.seconds()) + " " + unit.keyword();
  }
}
