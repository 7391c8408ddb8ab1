package jitworkbench.dsl.internal.problem;

/** The characters of a text from {@code start} up to, but without, {@code end}. */
public record Range(int start, int end) {
  public static Range at(int offset) {
    return new Range(offset, offset);
  }

  /** From the start of this range to the end of a later one. */
  public Range through(Range last) {
    return new Range(start, last.end);
  }

  /** Whether a caret at this offset stands in the range or at either end of it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
