package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Rule;
import jitworkbench.core.Schedule;
import jitworkbench.core.Term;
import jitworkbench.core.Weights;

/** The JSON of a sequence. */
public final class ScheduleJson {
  private ScheduleJson() {}

  static void fields(JsonOut out, Line line, Schedule schedule) {
    stream(
        out,
        line,
        listener -> {
          schedule.runs().forEach(listener);
          return schedule;
        });
  }

  /** Writes each run as the source makes it, and gives what the source returns. */
  public static Schedule stream(
      JsonOut out, Line line, Function<Consumer<Schedule.Run>, Schedule> source) {
    out.field("products", line.productsInUse().stream().map(Product::name).toList());
    List<Schedule> result = new ArrayList<>();
    out.name("runs").array(() -> result.add(source.apply(run -> out.object(o -> run(o, run)))));
    Schedule schedule = result.get(0);
    outcome(out, schedule.outcome());
    out.name("cycle");
    schedule
        .cycle()
        .ifPresentOrElse(
            p -> out.object(o -> o.field("from", p.from()).field("products", p.products())),
            () -> out.value(null));
    figures(out, schedule.figures());
    out.field("count", schedule.count())
        .field("clean", line.last().isEmpty())
        .field("guard", schedule.guard().keyword())
        .field("overruled", schedule.overruled())
        .field("narrowed", schedule.narrowed())
        .field("cutShort", schedule.cutShort());
    return schedule;
  }

  private static void run(JsonOut out, Schedule.Run run) {
    out.field("product", run.product())
        .field("node", run.node())
        .field("idle", run.idle())
        .field("setup", run.setup())
        .field("refill", run.refill())
        .field("end", run.end())
        .field("quantity", run.quantity())
        .field("stock", run.stock())
        .field("overruled", run.overruled());
  }

  static void rule(JsonOut out, Rule rule) {
    weights(out, rule.weights());
    out.field("lookahead", rule.lookahead())
        .field("select", rule.select().keyword())
        .field("guard", rule.guarded());
  }

  static void weights(JsonOut out, Weights weights) {
    out.name("weights")
        .object(
            o ->
                List.of(Term.values()).forEach(term -> o.field(term.keyword(), weights.get(term))));
  }

  static void outcome(JsonOut out, Schedule.Outcome outcome) {
    out.name("outcome")
        .object(
            o ->
                o.field("kind", outcome.kind().keyword())
                    .field("product", outcome.product())
                    .field("time", outcome.time()));
  }

  static void figures(JsonOut out, Schedule.Figures figures) {
    out.name("figures")
        .object(
            o ->
                o.field("lowestFill", figures.lowestFill())
                    .field("lowestProduct", figures.lowestProduct())
                    .field("meanFill", figures.meanFill())
                    .field("setupShare", figures.setupShare())
                    .field("idleShare", figures.idleShare())
                    .field("totalTime", figures.totalTime()));
  }
}
