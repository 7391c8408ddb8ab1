package jitworkbench.dsl.internal.format;

import java.util.ArrayList;
import java.util.List;

/** The widths of the columns that some lines share. */
final class Table {
  private final List<Integer> widths = new ArrayList<>();

  void fit(int column, int width) {
    while (widths.size() <= column) {
      widths.add(0);
    }
    widths.set(column, Math.max(width, widths.get(column)));
  }

  int width(int column) {
    return column < widths.size() ? widths.get(column) : 0;
  }

  /** The columns that a text takes in a font of fixed width, where East Asian letters take two. */
  static int widthOf(CharSequence text) {
    int width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean wide =
          (c >= 0x2E80 && c <= 0xA4CF)
              || (c >= 0xAC00 && c <= 0xD7A3)
              || (c >= 0xFF01 && c <= 0xFF60);
      width += wide ? 2 : c >= 0x300 && Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
    }
    return width;
  }
}
