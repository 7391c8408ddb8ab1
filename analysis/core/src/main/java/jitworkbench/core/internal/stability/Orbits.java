package jitworkbench.core.internal.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jitworkbench.core.Rational;
import jitworkbench.core.Stability;
import jitworkbench.core.internal.geometry.Elimination;
import jitworkbench.core.internal.geometry.Vector;
import jitworkbench.core.internal.line.Affine;
import jitworkbench.core.internal.line.Move;
import jitworkbench.core.internal.line.Moves;
import jitworkbench.core.internal.line.Stock;
import jitworkbench.core.internal.proof.Proof;
import jitworkbench.core.internal.proof.State;

/** The exact stock with which a pattern repeats itself: the fixed point of its composed map. */
final class Orbits {
  /**
   * The most numbers that the exact stock of one cycle may have; each can be hundreds of digits.
   */
  private static final int MOST_NUMBERS = 2500;

  private Orbits() {}

  /**
   * The cycle of a pattern, or of its first part if it repeats that. Where there is a continuum of
   * cycles, the free levels are taken from a stock near it. The stock is left out if it is too
   * large.
   */
  static Stability.Cycle of(Moves moves, Proof.Cycle cycle, List<Rational> near) {
    int node = cycle.box().node();
    List<Integer> pattern = cycle.pattern().subList(0, cycle.period(moves));
    Optional<List<Rational>> fixed =
        pattern.size() * moves.size() <= MOST_NUMBERS
            ? fixedPoint(moves, node, pattern, near)
            : Optional.empty();
    return new Stability.Cycle(
        moves.namesAlong(node, pattern),
        fixed.map(levels -> stocks(moves, levels, moves.along(node, pattern))).orElse(List.of()),
        moves.arcs(node, pattern));
  }

  /** The levels after each run. */
  private static List<List<Rational>> stocks(Moves moves, List<Rational> first, List<Move> runs) {
    List<List<Rational>> stocks = new ArrayList<>();
    List<Rational> levels = first;
    for (Move move : runs) {
      levels = move.apply(Stock.of(moves, levels)).after().levels();
      stocks.add(levels);
    }
    return List.copyOf(stocks);
  }

  /** Empty if the pattern shifts every stock. */
  private static Optional<List<Rational>> fixedPoint(
      Moves moves, int node, List<Integer> pattern, List<Rational> near) {
    int size = moves.size();
    State state = new State(moves, node, Stock.of(moves, Affine::unknown));
    for (int index : pattern) {
      state = state.after(state.move(index));
    }
    Vector[] rows = new Vector[size];
    for (int i = 0; i < size; i++) {
      rows[i] = Vector.of(state.stock().level(i).minus(Affine.unknown(i)).wholeRow(size));
    }
    int[] pivotRow = Elimination.reduce(rows);
    List<Rational> levels = new ArrayList<>(near);
    for (int i = 0; i < size; i++) {
      if (pivotRow[i] >= 0) {
        List<Rational> row = rows[pivotRow[i]].entries();
        Rational rest = row.get(size);
        for (int free = 0; free < size; free++) {
          rest = pivotRow[free] < 0 ? rest.plus(row.get(free).times(near.get(free))) : rest;
        }
        levels.set(i, rest.negated().dividedBy(row.get(i)));
      }
    }
    long rank = Arrays.stream(pivotRow).filter(row -> row >= 0).count();
    boolean solvable = Arrays.stream(rows).skip(rank).allMatch(row -> row.get(size).signum() == 0);
    return solvable ? Optional.of(List.copyOf(levels)) : Optional.empty();
  }
}
