package jitworkbench.report.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import jitworkbench.core.Line;
import jitworkbench.core.Rule;
import jitworkbench.core.Term;
import jitworkbench.core.Weights;
import jitworkbench.core.internal.words.Words;

/** The small phrases that pages share. They are the same in every locale. */
public final class Phrases {
  public static final String CLEAN_LINE =
      "This assumes a clean line, set up for nothing. With 'last' the answer may differ.";

  private static final int LONGEST_PATTERN = 24;

  private Phrases() {}

  public static String fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  public static String percent(double share) {
    return fixed(100 * share, 1) + "%";
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The title of a column of times. */
  public static String timed(String title, Line line) {
    return line.timeUnit().isEmpty() ? title : title + " (" + line.timeUnit() + ")";
  }

  public static String pattern(List<String> products) {
    return products.size() <= LONGEST_PATTERN
        ? String.join(", ", products)
        : String.join(", ", products.subList(0, LONGEST_PATTERN))
            + ", ... ("
            + products.size()
            + " runs)";
  }

  public static String weights(Weights weights) {
    if (weights.equals(Weights.EQUAL)) {
      return "equal weights";
    }
    return Arrays.stream(Term.values())
        .filter(term -> weights.get(term) > 0)
        .map(term -> term.keyword() + " " + Words.number(weights.get(term)))
        .collect(Collectors.joining(", "));
  }

  public static String rule(Line line, Rule rule) {
    return weights(rule.weights())
        + (rule.lookahead() > 0
            ? "; lookahead " + Words.time(line, rule.lookahead()) + ", " + rule.select().keyword()
            : "")
        + (rule.guarded() ? "; guarded" : "");
  }
}
