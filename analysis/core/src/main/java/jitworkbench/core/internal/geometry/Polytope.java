package jitworkbench.core.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import jitworkbench.core.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A closed, bounded, convex set that is not empty, of any dimension up to that of its space. It
 * keeps its rows and its vertices together, and a cut updates both (the double description method
 * of Motzkin, Raiffa, Thompson and Thrall, 1953). It is immutable, and has no redundant rows but
 * for those that hold it flat.
 */
public final class Polytope {
  private final Vector[] rows;
  private final Vector[] vertices;

  /** For each vertex, the rows on whose planes it lies. */
  private final BitSet[] touches;

  /** A box around the vertices that is a little too large, for cheap rejections. */
  private final double[] low;

  private final double[] high;

  private Polytope(Vector[] rows, Vector[] vertices, BitSet[] touches) {
    this.rows = rows;
    this.vertices = vertices;
    this.touches = touches;
    low = new double[vertices[0].length() - 1];
    high = new double[low.length];
    for (int i = 0; i < low.length; i++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (Vector vertex : vertices) {
        least = Math.min(least, vertex.coordinate(i));
        most = Math.max(most, vertex.coordinate(i));
      }
      double slack = 1e-12 * Math.max(Math.abs(least), Math.abs(most)) + 1e-100;
      low[i] = least - slack;
      high[i] = most + slack;
    }
  }

  /** The box from 0 to these sizes, which are above 0. */
  public static Polytope box(List<Rational> sizes) {
    int space = sizes.size();
    Vector[] rows = new Vector[2 * space];
    for (int i = 0; i < space; i++) {
      List<Rational> row = new ArrayList<>(Collections.nCopies(space + 1, Rational.ZERO));
      row.set(i, Rational.ONE);
      rows[2 * i] = Vector.of(row);
      row.set(i, Rational.ONE.negated());
      row.set(space, sizes.get(i));
      rows[2 * i + 1] = Vector.of(row);
    }
    Vector[] vertices = new Vector[1 << space];
    BitSet[] touches = new BitSet[vertices.length];
    for (int corner = 0; corner < vertices.length; corner++) {
      List<Rational> point = new ArrayList<>();
      touches[corner] = new BitSet();
      for (int i = 0; i < space; i++) {
        int far = (corner >> i) & 1;
        point.add(far == 0 ? Rational.ZERO : sizes.get(i));
        touches[corner].set(2 * i + far);
      }
      point.add(Rational.ONE);
      vertices[corner] = Vector.of(point);
    }
    return new Polytope(rows, vertices, touches);
  }

  public List<Vector> rows() {
    return Collections.unmodifiableList(Arrays.asList(rows));
  }

  public List<Vector> vertices() {
    return Collections.unmodifiableList(Arrays.asList(vertices));
  }

  /** The part that satisfies all the rows, or null if there is none. */
  public @Nullable Polytope cut(List<Vector> more) {
    for (Vector row : more) {
      if (highestSide(row) < 0) {
        return null;
      }
    }
    Polytope part = this;
    for (int i = 0; i < more.size() && part != null; i++) {
      part = part.cut(more.get(i));
    }
    return part;
  }

  /** Its parts that lie in the pieces of a union. */
  public List<Polytope> within(List<Polytope> union) {
    List<Polytope> parts = new ArrayList<>();
    for (Polytope other : union) {
      Polytope part = mayMeet(other) ? cut(other.rows()) : null;
      if (part != null) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** The part that satisfies the row, or null if there is none. */
  public @Nullable Polytope cut(Vector row) {
    int[] sides = new int[vertices.length];
    List<Vector> points = new ArrayList<>();
    for (int v = 0; v < vertices.length; v++) {
      sides[v] = row.side(vertices[v]);
      if (sides[v] >= 0) {
        points.add(vertices[v]);
      }
    }
    if (points.isEmpty() || points.size() == vertices.length) {
      return points.isEmpty() ? null : this;
    }
    List<BitSet> touching = new ArrayList<>();
    for (int v = 0; v < vertices.length; v++) {
      if (sides[v] >= 0) {
        BitSet planes = (BitSet) touches[v].clone();
        planes.set(rows.length, sides[v] == 0);
        touching.add(planes);
      }
    }
    addCrossings(row, sides, points, touching);
    Vector[] allRows = Arrays.copyOf(rows, rows.length + 1);
    allRows[rows.length] = row;
    return withoutRedundantRows(allRows, points.toArray(Vector[]::new), touching);
  }

  private void addCrossings(Vector row, int[] sides, List<Vector> points, List<BitSet> touching) {
    BitSet shared = new BitSet();
    for (int out = 0; out < vertices.length; out++) {
      for (int in = 0; in < vertices.length && sides[out] < 0; in++) {
        if (sides[in] > 0) {
          shared.clear();
          shared.or(touches[in]);
          shared.and(touches[out]);
          if (shared.cardinality() >= low.length - 1 && isEdge(shared, in, out)) {
            points.add(row.crossing(vertices[in], vertices[out]));
            shared.set(rows.length);
            touching.add((BitSet) shared.clone());
          }
        }
      }
    }
  }

  /** Two vertices span an edge if no third lies on all the planes that they share. */
  private boolean isEdge(BitSet shared, int first, int second) {
    for (int v = 0; v < vertices.length; v++) {
      if (v != first && v != second && includes(touches[v], shared)) {
        return false;
      }
    }
    return true;
  }

  private static boolean includes(BitSet whole, BitSet part) {
    for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(i + 1)) {
      if (!whole.get(i)) {
        return false;
      }
    }
    return true;
  }

  /** A row is needed if it holds all vertices, or if no other such row's face includes its face. */
  private static Polytope withoutRedundantRows(
      Vector[] rows, Vector[] vertices, List<BitSet> touches) {
    BitSet[] faces = new BitSet[rows.length];
    Arrays.setAll(faces, r -> new BitSet());
    for (int v = 0; v < vertices.length; v++) {
      BitSet planes = touches.get(v);
      for (int r = planes.nextSetBit(0); r >= 0; r = planes.nextSetBit(r + 1)) {
        faces[r].set(v);
      }
    }
    int[] sizes = new int[rows.length];
    Arrays.setAll(sizes, r -> faces[r].cardinality());
    List<Vector> needed = new ArrayList<>();
    BitSet[] renumbered = new BitSet[vertices.length];
    Arrays.setAll(renumbered, v -> new BitSet());
    for (int r = 0; r < rows.length; r++) {
      if (sizes[r] == vertices.length || isFacet(r, faces, sizes, vertices.length)) {
        for (int v = faces[r].nextSetBit(0); v >= 0; v = faces[r].nextSetBit(v + 1)) {
          renumbered[v].set(needed.size());
        }
        needed.add(rows[r]);
      }
    }
    return new Polytope(needed.toArray(Vector[]::new), vertices, renumbered);
  }

  private static boolean isFacet(int row, BitSet[] faces, int[] sizes, int all) {
    for (int other = 0; other < faces.length; other++) {
      boolean precedes = sizes[other] > sizes[row] || (sizes[other] == sizes[row] && other < row);
      if (precedes && sizes[other] < all && includes(faces[other], faces[row])) {
        return false;
      }
    }
    return sizes[row] > 0;
  }

  /** Whether it has the full dimension of its space. */
  public boolean hasVolume() {
    BitSet flat = (BitSet) touches[0].clone();
    Arrays.stream(touches).forEach(flat::and);
    return flat.isEmpty();
  }

  /** The best side of the row on which any vertex lies. */
  int highestSide(Vector row) {
    int highest = -1;
    for (int v = 0; v < vertices.length && highest < 1; v++) {
      highest = Math.max(highest, row.side(vertices[v]));
    }
    return highest;
  }

  public boolean satisfies(Vector row) {
    for (Vector vertex : vertices) {
      if (row.side(vertex) < 0) {
        return false;
      }
    }
    return true;
  }

  public boolean contains(Vector point) {
    for (Vector row : rows) {
      if (row.side(point) < 0) {
        return false;
      }
    }
    return true;
  }

  public boolean contains(Polytope other) {
    for (int i = 0; i < low.length; i++) {
      double slack = 1e-9 * (Math.abs(low[i]) + Math.abs(high[i])) + 1e-99;
      if (other.low[i] < low[i] - slack || other.high[i] > high[i] + slack) {
        return false;
      }
    }
    for (Vector vertex : other.vertices) {
      if (!seemsToHold(position(vertex))) {
        return false;
      }
    }
    return Arrays.stream(rows).allMatch(other::satisfies);
  }

  /** False only if the two have no point in common. */
  boolean mayMeet(Polytope other) {
    for (int i = 0; i < low.length; i++) {
      if (other.high[i] < low[i] || other.low[i] > high[i]) {
        return false;
      }
    }
    return true;
  }

  /** False only if the position is outside by more than any rounding. */
  boolean seemsToHold(double[] position) {
    for (Vector row : rows) {
      if (row.margin(position) < -1e-11) {
        return false;
      }
    }
    return true;
  }

  static double[] position(Vector point) {
    double[] position = new double[point.length() - 1];
    for (int i = 0; i < position.length; i++) {
      position[i] = point.coordinate(i);
    }
    return position;
  }

  /** About how many bytes it takes. */
  public long bytes() {
    long words = 0;
    for (Vector vertex : vertices) {
      words += 24 + vertex.words();
    }
    return 2 * Long.BYTES * words;
  }

  /** Equal as sets. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Polytope that
            && hashCode() == that.hashCode()
            && new HashSet<>(vertices()).equals(new HashSet<>(that.vertices())));
  }

  @Override
  public int hashCode() {
    int sum = 0;
    for (Vector vertex : vertices) {
      sum += Integer.rotateLeft(vertex.hashCode() * 0x9E3779B9, 15) * 0x85EBCA6B;
    }
    return sum;
  }
}
