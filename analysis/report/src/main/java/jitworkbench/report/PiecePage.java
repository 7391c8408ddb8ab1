package jitworkbench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jitworkbench.core.Piece;
import jitworkbench.core.Rational;

/** The pieces of a region, exactly: the conditions of each, and its corners. */
public final class PiecePage {
  private PiecePage() {}

  public static Page.Table table(List<String> products, List<Piece> pieces) {
    List<List<String>> rows = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      String number = String.valueOf(k + 1);
      for (String condition : conditions(products, pieces.get(k))) {
        rows.add(List.of(number, "condition", condition));
      }
      for (List<Rational> corner : pieces.get(k).vertices()) {
        String levels =
            IntStream.range(0, products.size())
                .mapToObj(i -> products.get(i) + " " + corner.get(i))
                .collect(Collectors.joining(", "));
        rows.add(List.of(number, "corner", levels));
      }
    }
    return new Page.Table(
        List.of(Page.Column.number("Piece"), Page.Column.text("Kind"), Page.Column.text("Exactly")),
        rows);
  }

  /** Two opposite constraints make one equation. */
  private static List<String> conditions(List<String> products, Piece piece) {
    List<String> conditions = new ArrayList<>();
    Map<List<Rational>, String> relations = new LinkedHashMap<>();
    for (int i = 0; i < products.size(); i++) {
      if (isFixed(piece, i)) {
        conditions.add(products.get(i) + " = " + piece.min().get(i));
      }
    }
    for (List<Rational> constraint : piece.constraints()) {
      List<Rational> row = withoutFixed(constraint, piece);
      row.subList(0, products.size()).stream()
          .filter(factor -> factor.signum() != 0)
          .findFirst()
          .ifPresent(
              lead ->
                  relations.merge(
                      row.stream().map(factor -> factor.dividedBy(lead)).toList(),
                      lead.signum() > 0 ? " ≥ " : " ≤ ",
                      (one, other) -> one.equals(other) ? one : " = "));
    }
    relations.forEach(
        (row, relation) ->
            conditions.add(sum(products, row) + relation + row.get(products.size()).negated()));
    return conditions;
  }

  private static boolean isFixed(Piece piece, int product) {
    return piece.min().get(product).equals(piece.max().get(product));
  }

  /** A level that is the same all over the piece counts as a constant. */
  private static List<Rational> withoutFixed(List<Rational> constraint, Piece piece) {
    List<Rational> row = new ArrayList<>(constraint);
    int constant = row.size() - 1;
    for (int i = 0; i < constant; i++) {
      if (isFixed(piece, i)) {
        row.set(constant, row.get(constant).plus(row.get(i).times(piece.min().get(i))));
        row.set(i, Rational.ZERO);
      }
    }
    return row;
  }

  private static String sum(List<String> products, List<Rational> row) {
    StringBuilder sum = new StringBuilder();
    for (int i = 0; i < products.size(); i++) {
      Rational factor = row.get(i);
      if (factor.signum() != 0) {
        Rational size = factor.max(factor.negated());
        sum.append(sum.isEmpty() ? "" : factor.signum() > 0 ? " + " : " − ")
            .append(size.equals(Rational.ONE) ? "" : size + " × ")
            .append(products.get(i));
      }
    }
    return sum.toString();
  }
}
