package jitworkbench.dsl.internal.editor;

/** One sentence on each keyword, for completion and hover. */
final class Glossary {
  private Glossary() {}

  /** Empty for words that need none. The grammar's rule tells apart those with several uses. */
  static String explain(String keyword, String rule) {
    if (rule.equals("WeightEntry")) {
      return weight(keyword);
    }
    return rule.equals("VariationEntry") ? variation(keyword) : general(keyword);
  }

  private static String weight(String keyword) {
    return switch (keyword) {
      case "crash" -> "Favours the product that runs dry soonest.";
      case "refill" -> "Favours the product with the longest refill.";
      case "queue" -> "Favours the product that was called first.";
      case "setup" -> "Favours the shortest setup.";
      default -> "Favours runs in proportion to usage.";
    };
  }

  private static String variation(String keyword) {
    return switch (keyword) {
      case "usage" -> "How much usage varies, as a coefficient of variation.";
      case "setup" -> "How much setups vary, as a coefficient of variation.";
      case "breakdown" -> "The mean running time between breakdowns, and the mean repair.";
      default -> "";
    };
  }

  private static String general(String keyword) {
    return switch (keyword) {
      case "line" -> "The title of the line.";
      case "time" -> "The file's unit of time, and its working calendar.";
      case "unit" -> "The unit of bare times and rates, and of all results.";
      case "day" -> "The working time of a day; 24 h if left out.";
      case "week" -> "The working time of a week; 7 days if left out.";
      case "family" -> "A group of products that share setup rules.";
      case "product" -> "A product and its buffer.";
      case "production" -> "How much is made per time while the buffer is refilled.";
      case "usage" -> "How much customers draw per time, always.";
      case "capacity" -> "A full buffer.";
      case "threshold" -> "The level at or below which the product is called.";
      case "initial" -> "The stock now; full if left out.";
      case "setups" -> "The times to change from one product to another.";
      case "default" -> "The setup of every pair that no other rule covers.";
      case "same" -> "The setup of a product after itself.";
      case "forbidden" -> "The line may not make this change.";
      case "matrix" -> "A table of setups, from the row to the column.";
      case "->" -> "From the left to the right.";
      case "<->" -> "In both directions.";
      case "*" -> "Any product.";
      case "network" -> "The moves that exist; without it, all that the setups allow.";
      case "idle" -> "A node at which the line waits until a product is called.";
      case "setup" -> "A node at which the line changes to a product.";
      case "refill" -> "A node at which the line fills a product's buffer.";
      case "takes" -> "This node's own time, in place of the one in the setups.";
      case "last" -> "The product that the line is set up for now.";
      case "at" -> "The refill node at which the line stands now.";
      case "sequencing" -> "The rule that chooses what to make next.";
      case "weights" -> "How much each term of the rule counts; those left out are 0.";
      case "lookahead" -> "How far each decision looks ahead; 0 if left out.";
      case "select" -> "How lookahead values a path: average or maxmin.";
      case "average" -> "Values a path by the mean goodness of its runs.";
      case "maxmin" -> "Values a path by the lowest goodness of its runs.";
      case "steps" -> "The number of runs to make; 100 if left out.";
      case "guard" -> "Allows only moves that are proved to stay safe.";
      case "variation" -> "How usage, setups and breakdowns vary in stress tests.";
      default -> "";
    };
  }
}
