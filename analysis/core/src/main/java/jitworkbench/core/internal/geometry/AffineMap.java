package jitworkbench.core.internal.geometry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jitworkbench.core.Rational;
import jitworkbench.core.internal.line.Affine;

/** An exact affine map, which turns a row on its results into a row on its arguments. */
public final class AffineMap {
  private final int width;

  /** The homogeneous matrix, row by row. */
  private final BigInteger[] matrix;

  private AffineMap(int width, List<Rational> entries) {
    this.width = width;
    Vector whole = Vector.of(entries);
    matrix = new BigInteger[entries.size()];
    Arrays.setAll(matrix, whole::get);
  }

  public static AffineMap of(List<Affine> results, int unknowns) {
    List<Affine> all = new ArrayList<>(results);
    all.add(Affine.of(Rational.ONE));
    List<Rational> entries = new ArrayList<>();
    for (Affine result : all) {
      for (int k = 0; k < unknowns; k++) {
        entries.add(result.coefficient(k));
      }
      entries.add(result.constant());
    }
    return new AffineMap(unknowns + 1, entries);
  }

  /** Precondition: the map has an inverse, as that of every move from face to face does. */
  public AffineMap inverse() {
    Vector[] rows = new Vector[width];
    for (int i = 0; i < width; i++) {
      BigInteger[] row = Arrays.copyOfRange(matrix, i * width, (i + 2) * width);
      Arrays.fill(row, width, 2 * width, BigInteger.ZERO);
      row[width + i] = BigInteger.ONE;
      rows[i] = Vector.of(row);
    }
    Elimination.reduce(rows);
    List<Rational> entries = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      for (int k = 0; k < width; k++) {
        entries.add(Rational.of(rows[i].get(width + k), rows[i].get(i)));
      }
    }
    return new AffineMap(width, entries);
  }

  private Vector before(Vector row) {
    BigInteger[] entries = new BigInteger[width];
    Arrays.fill(entries, BigInteger.ZERO);
    for (int i = 0; i < row.length(); i++) {
      BigInteger factor = row.get(i);
      for (int k = 0; k < width; k++) {
        entries[k] = entries[k].add(factor.multiply(matrix[i * width + k]));
      }
    }
    return Vector.of(entries);
  }

  /** The rows of the set that the map sends into a piece. */
  public List<Vector> before(Polytope piece) {
    return piece.rows().stream().map(this::before).toList();
  }
}
