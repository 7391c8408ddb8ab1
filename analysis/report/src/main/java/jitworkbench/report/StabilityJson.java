package jitworkbench.report;

import java.util.List;
import jitworkbench.core.Piece;
import jitworkbench.core.Remedy;
import jitworkbench.core.Stability;
import jitworkbench.core.Steady;

/** The JSON of the verdicts and the regions. */
final class StabilityJson {
  private StabilityJson() {}

  static void fields(
      JsonOut out, Conclusion conclusion, List<Stability.Cycle> cycles, Remedy.Offer offer) {
    Stability stability = conclusion.stability();
    out.field("products", stability.products())
        .field("verdict", stability.verdict().keyword())
        .field("start", stability.start().keyword())
        .field("method", stability.method().keyword())
        .field("reason", stability.reason())
        .field("culprits", stability.culprits())
        .field("clean", conclusion.line().last().isEmpty())
        .field("exact", stability.exact())
        .field("cutShort", stability.cutShort() || offer.cutShort())
        .field("lasts", stability.lasts());
    SequenceMargin.json(out, conclusion.margin());
    conclusion.assumed().json(out);
    sets(out, "safe", stability.safe());
    out.objects(
        "arcs",
        stability.arcs(),
        arc ->
            pieces(
                out.field("from", arc.from()).field("to", arc.to()).field("last", arc.last()),
                arc.pieces()));
    out.objects(
        "cycles",
        cycles,
        cycle -> out.field("products", cycle.products()).field("stock", cycle.stock()));
    out.objects("remedies", offer.remedies(), remedy -> remedy(out, remedy));
  }

  static void steady(JsonOut out, Steady steady) {
    sets(out, "steady", steady.sets());
    out.field("steadyExact", steady.exact())
        .field("steadyDepth", steady.depth())
        .field("steadyCutShort", steady.cutShort());
  }

  private static void remedy(JsonOut out, Remedy remedy) {
    out.field("kind", remedy.kind().keyword())
        .field("description", remedy.description())
        .field("extraStock", remedy.extraStock());
    out.objects(
        "changes",
        remedy.changes(),
        change -> {
          if (change instanceof Remedy.OfProduct of) {
            out.field("product", of.product()).field("property", of.property().keyword());
          } else if (change instanceof Remedy.OfSetup of) {
            out.field("from", of.from()).field("to", of.to());
          }
          out.field("value", change.value());
        });
    remedy.rule().ifPresent(rule -> out.name("rule").object(o -> ScheduleJson.rule(o, rule)));
  }

  private static void sets(JsonOut out, String name, List<Stability.SafeSet> sets) {
    out.objects(name, sets, set -> pieces(out.field("node", set.node()), set.pieces()));
  }

  private static void pieces(JsonOut out, List<Piece> pieces) {
    out.objects(
        "pieces",
        pieces,
        piece -> {
          out.field("constraints", piece.constraints());
          if (!piece.vertices().isEmpty()) {
            out.field("vertices", piece.vertices());
          }
          out.field("min", piece.min()).field("max", piece.max());
        });
  }
}
