package jitworkbench.core;

import java.util.List;

/**
 * A closed, convex set of stocks.
 *
 * @param constraints rows {@code a1, ..., an, b}, each of which means {@code a.x + b >= 0}
 * @param vertices the corners; left empty above six products
 * @param min the lowest stock of each product in the piece
 * @param max the highest stock of each product in the piece
 */
public record Piece(
    List<List<Rational>> constraints,
    List<List<Rational>> vertices,
    List<Rational> min,
    List<Rational> max) {

  public boolean contains(List<Rational> stock) {
    for (List<Rational> row : constraints) {
      Rational sum = row.get(stock.size());
      for (int i = 0; i < stock.size(); i++) {
        if (row.get(i).signum() != 0) {
          sum = sum.plus(row.get(i).times(stock.get(i)));
        }
      }
      if (sum.signum() < 0) {
        return false;
      }
    }
    return true;
  }
}
