package jitworkbench.core.internal.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.geometry.AffineMap;
import jitworkbench.core.internal.geometry.Polytope;
import jitworkbench.core.internal.geometry.Vector;
import jitworkbench.core.internal.line.Affine;
import jitworkbench.core.internal.line.Move;
import jitworkbench.core.internal.line.Moves;
import jitworkbench.core.internal.line.Place;
import jitworkbench.core.internal.line.Stock;
import jitworkbench.core.internal.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * The moves of a line as geometry. The stocks at the end of a refill form a face, whose coordinates
 * are the levels of the other products, and each move maps a part of one face into another.
 */
public final class Faces {
  /**
   * A move that some stock allows.
   *
   * @param index its number in its place
   * @param domain the stocks that allow it and survive it
   */
  public record Step(int index, Move move, Polytope domain, AffineMap map) {
    /** The stocks from which it ends in a piece of its target's face; null if there are none. */
    public @Nullable Polytope before(Polytope piece) {
      return domain.cut(map.before(piece));
    }
  }

  private final Moves moves;
  private final List<Polytope> boxes = new ArrayList<>();
  private final List<List<Step>> steps = new ArrayList<>();

  public Faces(Moves moves) {
    this.moves = moves;
    int unknowns = moves.size() - 1;
    for (Place place : moves.refillNodes()) {
      Polytope box =
          Polytope.box(others(place.product()).mapToObj(i -> moves.product(i).capacity()).toList());
      Stock stock = Stock.face(moves, place.product());
      List<Step> possible = new ArrayList<>();
      for (int index = 0; index < place.moves().size(); index++) {
        Move move = place.moves().get(index);
        Polytope domain = box.cut(rows(move.conditions(place, stock), unknowns));
        if (domain != null) {
          Stock after = move.apply(stock).after();
          List<Affine> levels = others(move.product()).mapToObj(after::level).toList();
          possible.add(new Step(index, move, domain, AffineMap.of(levels, unknowns)));
        }
      }
      boxes.add(box);
      steps.add(possible);
    }
  }

  /** The rows of a box on its face. */
  List<Vector> rows(Proof.Box box) {
    Stock stock = Stock.face(moves, moves.place(box.node()).product());
    List<Affine> conditions = new ArrayList<>();
    for (int i = 0; i < moves.size(); i++) {
      conditions.add(stock.level(i).minus(box.low().get(i)));
      conditions.add(stock.level(i).negated().plus(box.high().get(i)));
    }
    return rows(conditions, moves.size() - 1);
  }

  private static List<Vector> rows(List<Affine> conditions, int unknowns) {
    return conditions.stream().map(condition -> Vector.of(condition.wholeRow(unknowns))).toList();
  }

  public Moves moves() {
    return moves;
  }

  /** The whole face of a refill node. */
  public Polytope box(int node) {
    return boxes.get(node);
  }

  public List<Step> steps(int node) {
    return steps.get(node);
  }

  /** The products whose levels are the coordinates while one product is full. */
  IntStream others(int full) {
    return IntStream.range(0, moves.size()).filter(i -> i != full);
  }

  /** A stock at the end of a refill node, as a point of its face. */
  public Vector point(int node, List<Rational> levels) {
    List<Rational> point = new ArrayList<>(levels);
    point.remove(moves.place(node).product());
    point.add(Rational.ONE);
    return Vector.of(point);
  }
}
