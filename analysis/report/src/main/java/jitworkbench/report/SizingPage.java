package jitworkbench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Product.Property;
import jitworkbench.core.Rational;
import jitworkbench.core.Sizing;
import jitworkbench.core.Sizing.Proposal;
import jitworkbench.core.Stress;
import jitworkbench.core.internal.words.Words;
import jitworkbench.report.Page.Column;
import jitworkbench.report.Page.Section;
import jitworkbench.report.internal.Phrases;

/** A sizing in words, old beside new, and as JSON. */
public final class SizingPage {
  private SizingPage() {}

  public static Page of(Line before, Sizing sizing) {
    List<String> late =
        sizing.cutShort()
            ? List.of("The time limit ended the search; a longer one may find more.")
            : List.of();
    if (sizing.proposal().isEmpty()) {
      boolean proved = sizing.outcome() == Sizing.Outcome.IMPOSSIBLE;
      List<String> notes = new ArrayList<>(List.of(sizing.reason()));
      notes.addAll(late);
      return new Page(
          proved ? Status.FINDING : Status.UNDECIDED,
          proved ? "No sizing exists." : "No sizing was found.",
          List.of(Section.of("", notes)));
    }
    Proposal proposal = sizing.proposal().get();
    List<String> notes = notes(before, sizing.goal(), proposal);
    notes.addAll(late);
    return new Page(
        Status.GOOD,
        headline(before, sizing.goal(), proposal),
        List.of(
            Section.of("", notes),
            Section.of(
                "Old and new", List.of(start(before)), table(before, sizing.goal(), proposal)),
            Section.of("Wheel", wheel(before, proposal.wheel()))));
  }

  private static String headline(Line before, Sizing.Goal goal, Proposal proposal) {
    if (goal.capacities()) {
      return "Sized: buffers of %s in all, in place of %s. Proved stable and safe."
          .formatted(
              total(proposal.line(), Property.CAPACITY).toDecimalString(),
              total(before, Property.CAPACITY).toDecimalString());
    }
    String old =
        proposal.meanStockBefore().isPresent()
            ? ", in place of " + Words.number(proposal.meanStockBefore().getAsDouble())
            : "";
    return "Sized: thresholds for a mean stock of %s%s. Proved stable and safe."
        .formatted(Words.number(proposal.meanStock()), old);
  }

  private static List<String> notes(Line before, Sizing.Goal goal, Proposal proposal) {
    List<String> notes = new ArrayList<>();
    String none =
        (goal.rotation() ? "No rotation" : "No sizing")
            + (proposal.safety().signum() > 0 ? " with this safety cover" : "");
    String bound =
        Words.number(proposal.bound() >= 1000 ? Math.floor(proposal.bound()) : proposal.bound());
    notes.add(
        goal.capacities()
            ? "%s can go under %s. The mean stock is %s."
                .formatted(none, bound, Words.number(proposal.meanStock()))
            : "%s in these buffers can go under %s.".formatted(none, bound));
    notes.add(
        proposal.safety().signum() > 0
            ? "On the wheel, every buffer keeps a safety cover of %s."
                .formatted(Words.duration(before, proposal.safety().doubleValue()))
            : "It keeps no safety cover, so buffers run almost dry before each refill.");
    proposal.confirmation().ifPresent(test -> notes.add(confirmation(before, test)));
    if (!proposal.ruleHolds()) {
      notes.add(
          "The bare sequencing rule would run out on it. Follow the wheel, or 'guard' the rule.");
    }
    return notes;
  }

  private static String confirmation(Line line, Stress test) {
    return "Confirmed on the fresh seed %s: %s of %s had a stock-out within %s. The chance of none is %s (95%% interval: %s to %s)."
        .formatted(
            test.seed(),
            test.stockOuts(),
            Phrases.count(test.runs(), "run"),
            Words.duration(line, test.horizon()),
            StressPage.near(1 - test.probability()),
            StressPage.down(1 - test.high()),
            StressPage.up(1 - test.low()));
  }

  private static String start(Line line) {
    return "The proof starts from the new initial stock, "
        + line.last()
            .map(last -> "with the line set up for " + last + ".")
            .orElse("on a clean line.");
  }

  private static List<String> wheel(Line line, Sizing.Wheel wheel) {
    return List.of(
        String.join(", ", wheel.products()),
        "One turn has %s and takes %s, with %s of setups%s."
            .formatted(
                Phrases.count(wheel.products().size(), "run"),
                Words.duration(line, wheel.cycleTime()),
                Words.time(line, wheel.setupTime()),
                wheel.idleTime() > 0
                    ? " and " + Words.time(line, wheel.idleTime()) + " idle"
                    : ""));
  }

  private static Page.Table table(Line before, Sizing.Goal goal, Proposal proposal) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("Product"), Column.number("Runs")));
    List<List<String>> rows = new ArrayList<>();
    List<String> wheel = proposal.wheel().products();
    for (Product product : before.productsInUse()) {
      String runs = Integer.toString(Collections.frequency(wheel, product.name()));
      rows.add(new ArrayList<>(List.of(product.name(), runs)));
    }
    rows.add(new ArrayList<>(List.of("Total", Integer.toString(wheel.size()))));
    addColumn(columns, rows, "Capacity", before, Property.CAPACITY);
    if (goal.capacities()) {
      addColumn(columns, rows, "New capacity", proposal.line(), Property.CAPACITY);
    }
    addColumn(columns, rows, "Threshold", before, Property.THRESHOLD);
    addColumn(columns, rows, "New threshold", proposal.line(), Property.THRESHOLD);
    addColumn(columns, rows, "Initial", before, Property.INITIAL);
    addColumn(columns, rows, "New initial", proposal.line(), Property.INITIAL);
    return new Page.Table(columns, rows);
  }

  private static void addColumn(
      List<Column> columns, List<List<String>> rows, String title, Line line, Property property) {
    columns.add(Column.number(title));
    List<Product> products = line.productsInUse();
    for (int i = 0; i < products.size(); i++) {
      rows.get(i).add(decimal(products.get(i).get(property)));
    }
    rows.get(products.size()).add(decimal(total(line, property)));
  }

  /** With all its digits, since a threshold may have to be exact. */
  private static String decimal(Rational number) {
    return new BigDecimal(number.numerator())
        .divide(new BigDecimal(number.denominator()), MathContext.DECIMAL128)
        .toPlainString();
  }

  private static Rational total(Line line, Property property) {
    return line.productsInUse().stream()
        .map(product -> product.get(property))
        .reduce(Rational.ZERO, Rational::plus);
  }

  public static void json(JsonOut out, Line before, Sizing sizing) {
    Optional<Proposal> proposal = sizing.proposal();
    products(
        out, "products", proposal.map(found -> found.line().productsInUse()).orElse(List.of()));
    products(out, "before", before.productsInUse());
    proposal.ifPresentOrElse(found -> json(out, found), () -> out.field("wheel", null));
    out.field("outcome", sizing.outcome().keyword())
        .field("reason", sizing.reason())
        .field("cutShort", sizing.cutShort());
  }

  private static void products(JsonOut out, String name, List<Product> products) {
    out.objects(
        name,
        products,
        product ->
            out.field("name", product.name())
                .field("capacity", product.capacity().doubleValue())
                .field("threshold", product.threshold().doubleValue())
                .field("initial", product.initial().doubleValue()));
  }

  private static void json(JsonOut out, Proposal proposal) {
    Sizing.Wheel wheel = proposal.wheel();
    out.name("wheel")
        .object(
            o ->
                o.field("products", wheel.products())
                    .field("setupTime", wheel.setupTime())
                    .field("idleTime", wheel.idleTime())
                    .field("cycleTime", wheel.cycleTime()));
    out.field("totalCapacity", total(proposal.line(), Property.CAPACITY).doubleValue())
        .field("meanStock", proposal.meanStock())
        .field("meanStockBefore", proposal.meanStockBefore())
        .field("bound", proposal.bound())
        .field("safety", proposal.safety().doubleValue())
        .field("ruleHolds", proposal.ruleHolds());
    proposal
        .confirmation()
        .ifPresent(test -> out.name("confirmation").object(o -> StressPage.summary(o, test)));
  }
}
