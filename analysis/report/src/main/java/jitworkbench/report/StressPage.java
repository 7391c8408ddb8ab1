package jitworkbench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Stress;
import jitworkbench.core.internal.words.Words;
import jitworkbench.report.Page.Column;
import jitworkbench.report.Page.Section;
import jitworkbench.report.internal.Phrases;

/** A stress test in words and as JSON. */
public final class StressPage {
  private static final int PARTS_OF_THE_HORIZON = 4;

  private StressPage() {}

  public static Page of(Line line, Rule rule, Stress stress) {
    if (stress.runs() == 0) {
      return new Page(
          Status.UNDECIDED,
          "Not worked out in the time given: not one run was finished.",
          List.of(Section.of("", List.of("Allow more time, or use a shorter horizon."))));
    }
    List<Section> sections = new ArrayList<>(List.of(Section.of("", notes(line, rule, stress))));
    sections.add(
        Section.of(
            "Buffers",
            List.of(
                "A run ends at its first stock-out. The fills are those of the runs still going."),
            table(line, stress)));
    Status unharmed = stress.varied() ? Status.GOOD : Status.CAUTION;
    Status status = stress.stockOuts() + stress.blocked() > 0 ? Status.FINDING : unharmed;
    return new Page(status, headline(line, stress), sections);
  }

  private static String headline(Line line, Stress stress) {
    String within = " within " + Words.duration(line, stress.horizon());
    if (!stress.varied() && stress.stockOuts() == 0) {
      return "Risk not tested: nothing varies in this model, so this says nothing about a stock-out.";
    } else if (!stress.varied()) {
      return stress.cutShort()
          ? "Not worked out in the time given: a proof for the guard. Without it, a stock-out comes"
              + within
              + "."
          : "A stock-out is certain" + within + ".";
    } else if (stress.stockOuts() == 0) {
      return "No stock-out%s in %s. Its chance is under %s, with 95%% confidence."
          .formatted(within, Phrases.count(stress.runs(), "run"), up(stress.high()));
    }
    return "Risk: the chance of a stock-out%s is %s (95%% interval: %s to %s)."
        .formatted(within, near(stress.probability()), down(stress.low()), up(stress.high()));
  }

  static String near(double chance) {
    return chance(chance, RoundingMode.HALF_UP);
  }

  static String up(double chance) {
    return chance(chance, RoundingMode.UP);
  }

  static String down(double chance) {
    return chance(chance, RoundingMode.DOWN);
  }

  /** A percentage with two digits of its distance from 0 or from 100, and no less than tenths. */
  private static String chance(double chance, RoundingMode direction) {
    BigDecimal distance = BigDecimal.valueOf(100 * Math.min(chance, 1 - chance));
    int places = Math.max(1, distance.round(new MathContext(2)).scale());
    BigDecimal percent = BigDecimal.valueOf(chance).movePointRight(2).setScale(places, direction);
    return percent.stripTrailingZeros().toPlainString() + "%";
  }

  private static List<String> notes(Line line, Rule rule, Stress stress) {
    List<String> notes = new ArrayList<>();
    String of = " of the rule (" + Phrases.rule(line, rule) + ")";
    notes.add(
        stress.varied()
            ? "%s of %s%s had one, from seed %s."
                .formatted(
                    stress.stockOuts(), Phrases.count(stress.runs(), "run"), of, stress.seed())
            : "Every run is the same %s%s, at steady rates. Add a 'variation' block to measure the risk."
                .formatted(Words.duration(line, stress.horizon()), of));
    if (stress.varied() && stress.stockOuts() > 0) {
      notes.add(course(line, stress));
    }
    if (stress.blocked() > 0) {
      notes.add(
          "In %s the line was blocked, and stood still from then on."
              .formatted(Phrases.count(stress.blocked(), "run")));
    }
    if (stress.varied() && rule.guarded()) {
      notes.add("No proof holds under variation, so a short search ahead stands in for the guard.");
    }
    if (stress.narrowed()) {
      notes.add(SchedulePage.NARROWED);
    }
    if (stress.cutShort() && stress.varied()) {
      notes.add("The time limit ended the work after " + Phrases.count(stress.runs(), "run") + ".");
    }
    if (line.last().isEmpty()) {
      notes.add(Phrases.CLEAN_LINE);
    }
    return notes;
  }

  private static String course(Line line, Stress stress) {
    List<String> parts = new ArrayList<>();
    for (int part = 1; part < PARTS_OF_THE_HORIZON; part++) {
      int step = (stress.times().size() - 1) * part / PARTS_OF_THE_HORIZON;
      parts.add(
          near(stress.risk().get(step)) + " by " + Words.time(line, stress.times().get(step)));
    }
    return "The chance is " + Words.list(parts) + ".";
  }

  private static Page.Table table(Line line, Stress stress) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Product")));
    for (String title :
        List.of(
            "Stock-outs",
            Phrases.timed("Earliest", line),
            Phrases.timed("Median", line),
            "Lowest fill",
            "5% band",
            "Median fill",
            "95% band")) {
      columns.add(Column.number(title));
    }
    List<List<String>> rows = new ArrayList<>();
    for (Stress.Buffer buffer :
        stress.buffers().stream()
            .sorted(Comparator.comparingInt(Stress.Buffer::stockOuts).reversed())
            .toList()) {
      double lowest = buffer.bands().stream().mapToDouble(Stress.Band::lowest).min().orElse(0);
      rows.add(
          List.of(
              buffer.product(),
              Integer.toString(buffer.stockOuts()),
              time(buffer.earliest()),
              time(buffer.median()),
              Phrases.percent(buffer.stockOuts() > 0 ? 0 : lowest),
              mean(buffer, Stress.Band::low),
              mean(buffer, Stress.Band::median),
              mean(buffer, Stress.Band::high)));
    }
    return new Page.Table(columns, rows);
  }

  private static String time(OptionalDouble time) {
    return time.isPresent() ? Phrases.fixed(time.getAsDouble(), 1) : "-";
  }

  private static String mean(Stress.Buffer buffer, ToDoubleFunction<Stress.Band> part) {
    return Phrases.percent(buffer.bands().stream().mapToDouble(part).average().orElse(0));
  }

  public static void json(JsonOut out, Stress stress) {
    summary(out, stress);
    out.field("blocked", stress.blocked())
        .field("times", stress.times())
        .field("risk", stress.risk())
        .objects("products", stress.buffers(), buffer -> buffer(out, buffer))
        .field("cutShort", stress.cutShort());
  }

  static void summary(JsonOut out, Stress stress) {
    out.field("runs", stress.runs())
        .field("stockOuts", stress.stockOuts())
        .field("probability", stress.probability())
        .field("interval", List.of(stress.low(), stress.high()))
        .field("horizon", stress.horizon())
        .field("seed", stress.seed());
  }

  private static void buffer(JsonOut out, Stress.Buffer buffer) {
    out.field("name", buffer.product())
        .field("stockOuts", buffer.stockOuts())
        .field("earliest", buffer.earliest())
        .field("median", buffer.median());
    List<Stress.Band> bands = buffer.bands();
    out.name("bands")
        .object(
            o ->
                o.field("lowest", bands.stream().map(Stress.Band::lowest).toList())
                    .field("low", bands.stream().map(Stress.Band::low).toList())
                    .field("median", bands.stream().map(Stress.Band::median).toList())
                    .field("high", bands.stream().map(Stress.Band::high).toList())
                    .field("highest", bands.stream().map(Stress.Band::highest).toList()));
  }
}
