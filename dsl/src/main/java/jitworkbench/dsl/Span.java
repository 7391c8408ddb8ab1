package jitworkbench.dsl;

/**
 * A stretch of a text, counted in Java's characters.
 *
 * @param offset where it starts, from 0
 * @param line the line on which it starts, from 1
 * @param column the column in which it starts, from 1
 */
public record Span(int offset, int length, int line, int column) {
  /** The offset just behind it. */
  public int end() {
    return offset + length;
  }
}
