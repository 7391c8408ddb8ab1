package jitworkbench.dsl.internal.syntax;

import java.util.Arrays;
import jitworkbench.dsl.internal.problem.Range;

/** Tokens of a text in their order, at nine bytes each: a large matrix has millions. */
public final class Tokens {
  private final String text;
  private byte[] types;
  private int[] starts;
  private int[] ends;
  private int size;

  Tokens(String text, int capacity) {
    this.text = text;
    types = new byte[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
  }

  void add(int type, int start, int end) {
    if (size == types.length) {
      int capacity = size + size / 2 + 16;
      types = Arrays.copyOf(types, capacity);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
    }
    types[size] = (byte) type;
    starts[size] = start;
    ends[size++] = end;
  }

  void truncate(int count) {
    size = count;
  }

  public String source() {
    return text;
  }

  public int size() {
    return size;
  }

  /** One of {@link Terminals}; {@link Terminals#END} outside the list. */
  public int type(int index) {
    return index >= 0 && index < size ? types[index] : Terminals.END;
  }

  public int start(int index) {
    return index < size ? starts[index] : text.length();
  }

  public int end(int index) {
    return index < size ? ends[index] : text.length();
  }

  public Range range(int index) {
    return new Range(start(index), end(index));
  }

  public String text(int index) {
    return text.substring(start(index), end(index));
  }

  /** The last token that starts at or before an offset, or -1. */
  public int indexAt(int offset) {
    int found = Arrays.binarySearch(starts, 0, size, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** Whether a line ends between this token and the one before. */
  public boolean startsLine(int index) {
    if (index == 0 || index >= size) {
      return true;
    }
    for (int i = ends[index - 1]; i < starts[index]; i++) {
      if (Characters.endsLine(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
