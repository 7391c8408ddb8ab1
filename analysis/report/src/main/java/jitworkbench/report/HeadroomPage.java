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
  private HeadroomPage() {}

  public static Page.Section section(Headroom headroom) {
    return Page.Section.of("Headroom", List.of(sentence(headroom)));
  }

  /** Finds the headroom, and lists the usage that it allows each product. */
  public static Page run(Line line, Budget budget) {
    Analyses analyses = Analyses.of(line);
    Stability.Start start = analyses.start(budget.share(0.7));
    if (start != Stability.Start.SAFE) {
      boolean doomed = start == Stability.Start.DOOMED;
      return new Page(
          doomed ? Status.FINDING : Status.UNDECIDED,
          "No headroom: today's stock is " + (doomed ? "doomed." : "not proved safe."),
          List.of());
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
    String note = "Each figure is proved at that very value, with all else as it is.";
    return new Page(
        Status.GOOD,
        sentence(headroom),
        List.of(Page.Section.of("", List.of(note), new Page.Table(columns, rows))));
  }

  static String sentence(Headroom headroom) {
    Headroom.Rise usage = headroom.usage();
    Headroom.Rise setups = headroom.setups();
    String words;
    if (usage.percent() > 0 && setups.percent() > 0) {
      words =
          "Still proved safe with all usage up by %s, or all setups by %s."
              .formatted(amount(usage), amount(setups));
    } else if (usage.percent() > 0) {
      words =
          "Still proved safe with all usage up by %s, but not with longer setups."
              .formatted(amount(usage));
    } else if (setups.percent() > 0) {
      words =
          "Still proved safe with all setups up by %s, but not with more usage."
              .formatted(amount(setups));
    } else {
      words = "No proof was found with 1% more usage, nor with 1% longer setups.";
    }
    return headroom.cutShort() ? words + " The time limit ended this search." : words;
  }

  private static String amount(Headroom.Rise rise) {
    return rise.percent() + (rise.capped() ? "% (the most tried)" : "%");
  }

  static void json(JsonOut out, Headroom headroom) {
    out.field("usage", headroom.usage().percent() / 100.0)
        .field("setups", headroom.setups().percent() / 100.0)
        .field("cutShort", headroom.cutShort());
  }
}
