package jitworkbench.core.internal.remedy;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.core.Remedy;
import jitworkbench.core.Remedy.Change;
import jitworkbench.core.Remedy.Kind;
import jitworkbench.core.internal.words.Words;

/** Says what a change to a line is, and what it costs in stock. */
final class Descriptions {
  private static final int MOST_LISTED = 4;

  private final Line line;
  private final Kind kind;

  private Descriptions(Line line, Kind kind) {
    this.line = line;
    this.kind = kind;
  }

  static Remedy of(Line line, Kind kind, List<Change> changes) {
    Descriptions words = new Descriptions(line, kind);
    // A buffer swings between its threshold and full, so its mean moves by half of a change to
    // either.
    double kept =
        (words.rise(changes, Property.THRESHOLD) + words.rise(changes, Property.CAPACITY)) / 2;
    double once = words.rise(changes, Property.INITIAL);
    String cost = kept > 0 ? "about " + Words.number(kept) + " more units in stock on average" : "";
    if (once > 0) {
      cost += (kept > 0 ? ", and " : "") + Words.number(once) + " more units today";
    }
    String text = words.action(changes) + ". Costs " + (cost.isEmpty() ? "no stock" : cost) + ".";
    return new Remedy(kind, text, changes, Optional.empty(), kept > 0 ? kept : once);
  }

  private double rise(List<Change> changes, Property property) {
    return changes.stream()
        .filter(change -> change instanceof Remedy.OfProduct of && of.property() == property)
        .mapToDouble(change -> change.value().minus(old(change)).doubleValue())
        .sum();
  }

  private Rational old(Change change) {
    if (change instanceof Remedy.OfSetup setup) {
      return requireNonNull(
          line.setups().time(line.indexOf(setup.from()), line.indexOf(setup.to())));
    }
    Remedy.OfProduct of = (Remedy.OfProduct) change;
    return product(of).get(of.property());
  }

  private Product product(Remedy.OfProduct change) {
    return line.products().get(line.indexOf(change.product()));
  }

  private String action(List<Change> all) {
    List<Change> main =
        all.stream()
            .filter(
                c ->
                    kind != Kind.CAPACITY || ((Remedy.OfProduct) c).property() == Property.CAPACITY)
            .toList();
    String verb =
        switch (kind) {
          case THRESHOLD -> "Raise the threshold";
          case INITIAL -> "Raise today's stock";
          case CAPACITY -> "Enlarge the buffer";
          case SETUP -> "Shorten the setup";
          case PRODUCTION -> "Raise the production";
          default -> "Lower the usage";
        };
    if (main.size() > MOST_LISTED) {
      return verb + inBulk(main) + (kind == Kind.CAPACITY ? ", with thresholds in proportion" : "");
    }
    return verb + main.stream().map(change -> one(change, all)).collect(Collectors.joining(","));
  }

  private String one(Change change, List<Change> all) {
    String values = " from " + shown(old(change)) + " to " + shown(change.value());
    if (change instanceof Remedy.OfSetup setup) {
      return " " + setup.from() + " -> " + setup.to() + values;
    }
    String of = " of " + ((Remedy.OfProduct) change).product() + values;
    if (kind != Kind.CAPACITY) {
      return of;
    }
    int at = all.indexOf(change);
    return of
        + " (threshold %s, stock %s)"
            .formatted(shown(all.get(at + 1).value()), shown(all.get(at + 2).value()));
  }

  private String inBulk(List<Change> changes) {
    boolean ofBuffer = kind == Kind.THRESHOLD || kind == Kind.INITIAL;
    DoubleSummaryStatistics shares =
        changes.stream()
            .mapToDouble(
                c ->
                    c.value()
                        .minus(old(c))
                        .dividedBy(ofBuffer ? product((Remedy.OfProduct) c).capacity() : old(c))
                        .doubleValue())
            .map(Math::abs)
            .summaryStatistics();
    List<String> targets =
        changes.stream()
            .map(c -> c instanceof Remedy.OfSetup s ? s.to() : ((Remedy.OfProduct) c).product())
            .distinct()
            .toList();
    String whose =
        targets.size() == line.productsInUse().size() ? "every product" : Words.list(targets);
    return (kind == Kind.SETUP ? "s into " : " of ")
        + whose
        + " by about "
        + Math.round(100 * shares.getAverage())
        + (ofBuffer ? "% of its buffer" : "%");
  }

  private String shown(Rational value) {
    return switch (kind) {
      case SETUP -> Words.time(line, value.doubleValue());
      case PRODUCTION, USAGE -> Words.rate(line, value);
      default -> value.toDecimalString();
    };
  }
}
