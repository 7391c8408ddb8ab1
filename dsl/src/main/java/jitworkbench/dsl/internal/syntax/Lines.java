package jitworkbench.dsl.internal.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, which may end in LF, CR LF or CR. Lines count from 1. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    starts = found.build().toArray();
  }

  public int count() {
    return starts.length;
  }

  public int lineAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Where a line starts; the end of the text for lines after the last. */
  public int start(int line) {
    return line <= starts.length ? starts[line - 1] : text.length();
  }

  /** Where a line ends, before its line break. */
  public int end(int line) {
    int end = start(line + 1);
    while (end > start(line) && Characters.endsLine(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** The spaces with which the line at an offset starts. */
  public String indentAt(int offset) {
    int line = lineAt(offset);
    int end = start(line);
    while (end < end(line) && Characters.isSpace(text.charAt(end))) {
      end++;
    }
    return text.substring(start(line), end);
  }

  /** The line break that the text uses first; LF if it has none. */
  public String lineBreak() {
    return starts.length == 1 ? "\n" : text.substring(end(1), start(2));
  }
}
