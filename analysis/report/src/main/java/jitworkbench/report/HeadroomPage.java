package jitworkbench.report;

import java.util.ArrayList;
import java.util.List;
import jitworkbench.core.Analyses;
import jitworkbench.core.Budget;
import jitworkbench.core.Headroom;
import jitworkbench.core.Line;
import jitworkbench.core.Product;
import jitworkbench.core.Rational;
import jitworkbench.core.Stability;

/** The headroom of a line in words and as JSON. */
public final class HeadroomPage {
  private static final String CAVEAT =
      "A smaller rise can still fail, and this is no tolerance for variation.";

  private HeadroomPage() {}

  public static Page.Section section(Headroom headroom) {
    return Page.Section.of(
        "Headroom", List.of(sentence(headroom) + (hasRise(headroom) ? " " + CAVEAT : "")));
  }

  /** Finds the headroom, and lists the usage that it allows each product. */
  public static Page run(Line line, Assumed assumed, Budget budget) {
    Analyses analyses = Analyses.of(line);
    Stability.Start start = analyses.start(budget.share(0.7));
    if (start != Stability.Start.SAFE) {
      boolean doomed = start == Stability.Start.DOOMED;
      return new Page(
          doomed ? Status.FINDING : Status.UNDECIDED,
          doomed
              ? "No headroom: the line is doomed from " + assumed.start() + "."
              : "Not worked out in the time given: whether the line is safe at all.",
          List.of(Page.Section.of("", assumed.notes())));
    }
    Headroom headroom = analyses.headroom(budget);
    Rational factor = Rational.of(100L + headroom.usage().percent(), 100);
    List<List<String>> rows = new ArrayList<>();
    for (Product product : line.productsInUse()) {
      rows.add(
          List.of(
              product.name(),
              product.usage().toDecimalString(),
              product.usage().times(factor).toDecimalString()));
    }
    String per = line.timeUnit().isEmpty() ? "" : " (per " + line.timeUnit() + ")";
    List<Page.Column> columns =
        List.of(
            Page.Column.text("Product"),
            Page.Column.number("Usage" + per),
            Page.Column.number("With that rise" + per));
    List<String> notes = new ArrayList<>(hasRise(headroom) ? List.of(CAVEAT) : List.of());
    notes.addAll(assumed.notes());
    Status without = headroom.cutShort() ? Status.UNDECIDED : Status.CAUTION;
    return new Page(
        assumed.status().and(hasRise(headroom) ? Status.GOOD : without),
        sentence(headroom),
        List.of(
            headroom.usage().percent() > 0
                ? Page.Section.of("", notes, new Page.Table(columns, rows))
                : Page.Section.of("", notes)));
  }

  static String sentence(Headroom headroom) {
    Headroom.Rise usage = headroom.usage();
    Headroom.Rise setups = headroom.setups();
    List<String> proved = new ArrayList<>();
    List<String> notFound = new ArrayList<>();
    List<String> open = new ArrayList<>();
    if (usage.percent() > 0) {
      proved.add("all usage by " + amount(usage));
    } else if (!usage.cutShort()) {
      notFound.add("1% more usage");
    }
    if (setups.percent() > 0) {
      proved.add("all setups by " + amount(setups));
    } else if (!setups.cutShort()) {
      notFound.add("1% longer setups");
    }
    if (usage.cutShort()) {
      open.add(usage.percent() > 0 ? "a higher rise of usage" : "a rise of usage");
    }
    if (setups.cutShort()) {
      open.add(setups.percent() > 0 ? "a higher rise of setups" : "a rise of setups");
    }
    List<String> sentences = new ArrayList<>();
    if (!proved.isEmpty()) {
      sentences.add(
          "Proved safe after one steady rise of "
              + String.join(", or of ", proved)
              + ", with a sequence made for it.");
    }
    if (!notFound.isEmpty()) {
      sentences.add("No proof was found with " + String.join(", nor with ", notFound) + ".");
    }
    if (!open.isEmpty()) {
      sentences.add("Not worked out in the time given: " + String.join(", or ", open) + ".");
    }
    return String.join(" ", sentences);
  }

  private static boolean hasRise(Headroom headroom) {
    return headroom.usage().percent() > 0 || headroom.setups().percent() > 0;
  }

  private static String amount(Headroom.Rise rise) {
    return rise.percent() + (rise.capped() ? "% (the most tried)" : "%");
  }

  static void json(JsonOut out, Headroom headroom) {
    out.field("usage", headroom.usage().percent() / 100.0)
        .field("setups", headroom.setups().percent() / 100.0)
        .field("cutShort", headroom.cutShort())
        .field("usageCutShort", headroom.usage().cutShort())
        .field("setupsCutShort", headroom.setups().cutShort());
  }
}
