package jitworkbench.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jitworkbench.core.Line;
import jitworkbench.core.Piece;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.words.Words;

/**
 * A plane through the stocks at the end of a refill node: two products vary, and the rest are held.
 * Products go by their places among those in use.
 *
 * @param stock the levels at which the rest are held
 */
public record Slice(String node, int across, int up, List<Rational> stock) {

  private static final int GRID = 8;

  /** The level at which a product is held, for people. */
  public String level(int product) {
    return Words.number(stock.get(product).doubleValue());
  }

  /** Points spread evenly over this plane, from the fullest to the emptiest. */
  public List<Pick.Stock> grid(Line line) {
    Rational width = line.productsInUse().get(across).capacity();
    Rational height = line.productsInUse().get(up).capacity();
    List<Pick.Stock> points = new ArrayList<>();
    for (int row = 2 * GRID - 1; row > 0; row -= 2) {
      for (int column = 2 * GRID - 1; column > 0; column -= 2) {
        Rational x = width.times(Rational.of(column, 2 * GRID));
        Rational y = height.times(Rational.of(row, 2 * GRID));
        points.add(new Pick.Stock(stockAt(x, y), Optional.of(node)));
      }
    }
    return points;
  }

  /** The stock at a point of this plane. */
  List<Rational> stockAt(Rational x, Rational y) {
    List<Rational> levels = new ArrayList<>(stock);
    levels.set(across, x);
    levels.set(up, y);
    return List.copyOf(levels);
  }

  /** Whether a stock lies in this plane. */
  boolean holds(List<Rational> levels) {
    return stockAt(levels.get(across), levels.get(up)).equals(levels);
  }

  /**
   * The corners, in order, of the polygon in which this plane cuts a piece: two for a line, one for
   * a point and none for a miss. The cut is exact, so a set without volume is not lost to rounding.
   */
  List<List<Rational>> cut(Piece piece) {
    for (int i = 0; i < stock.size(); i++) {
      Rational level = stock.get(i);
      boolean outside =
          level.isLessThan(piece.min().get(i)) || piece.max().get(i).isLessThan(level);
      if (outside && i != across && i != up) {
        return List.of();
      }
    }
    Rational left = piece.min().get(across);
    Rational right = piece.max().get(across);
    Rational low = piece.min().get(up);
    Rational high = piece.max().get(up);
    List<Corner> corners =
        List.of(
            new Corner(left, low),
            new Corner(right, low),
            new Corner(right, high),
            new Corner(left, high));
    for (List<Rational> row : piece.constraints()) {
      corners = clipped(corners, row);
    }
    return corners.stream().map(corner -> stockAt(corner.x, corner.y)).toList();
  }

  private record Corner(Rational x, Rational y) {
    Corner towards(Corner other, Rational share) {
      return new Corner(
          x.plus(other.x.minus(x).times(share)), y.plus(other.y.minus(y).times(share)));
    }
  }

  /** One step of Sutherland and Hodgman's clipping. */
  private List<Corner> clipped(List<Corner> corners, List<Rational> row) {
    Rational held = row.get(stock.size());
    for (int i = 0; i < stock.size(); i++) {
      if (i != across && i != up && row.get(i).signum() != 0) {
        held = held.plus(row.get(i).times(stock.get(i)));
      }
    }
    List<Rational> slack = new ArrayList<>();
    for (Corner corner : corners) {
      slack.add(held.plus(row.get(across).times(corner.x)).plus(row.get(up).times(corner.y)));
    }
    Set<Corner> kept = new LinkedHashSet<>();
    for (int k = 0; k < corners.size(); k++) {
      int next = (k + 1) % corners.size();
      Rational here = slack.get(k);
      if (here.signum() >= 0) {
        kept.add(corners.get(k));
      }
      if (here.signum() * slack.get(next).signum() < 0) {
        kept.add(
            corners.get(k).towards(corners.get(next), here.dividedBy(here.minus(slack.get(next)))));
      }
    }
    return List.copyOf(kept);
  }
}
