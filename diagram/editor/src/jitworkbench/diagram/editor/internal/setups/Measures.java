package jitworkbench.diagram.editor.internal.setups;

import jitworkbench.dsl.edit.SetupSheet.Cell;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The sizes of a grid in its window, in pixels.
 *
 * @param left the width of the row headers
 * @param top the height of the column headers
 * @param upright whether the names of the columns are turned, since they are wider than a cell
 * @param line the height of a line of text
 */
record Measures(int left, int top, int width, int height, boolean upright, int line) {
  /** The strip of a header that has its product's colour. */
  static final int STRIP = 4;

  static final int PAD = 4;
  static final String CORNER = "from ↓ to →";
  private static final int ROOMY_WIDTH = 64;

  /** With {@code whole}, cells shrink until all are in the window. */
  static Measures of(GC gc, Heat heat, Rectangle window, boolean whole) {
    int line = gc.getFontMetrics().getHeight();
    int size = Math.max(1, heat.size());
    int name =
        heat.sheet().products().stream()
                .mapToInt(product -> gc.stringExtent(product).x)
                .max()
                .orElse(0)
            + 2 * PAD;
    int left =
        Math.max(gc.stringExtent(CORNER).x + 2 * PAD, Math.min(name + STRIP, window.width / 3));
    int number =
        gc.stringExtent("0".repeat(Math.max(2, heat.mostLetters()))).x * 8 / 7 + 2 * PAD + 2;
    int share = (window.width - left) / size;
    boolean upright = name > Math.max(whole ? 0 : number * 3 / 2, share);
    int top =
        STRIP
            + (upright ? Math.max(line + PAD, Math.min(name, window.height / 4)) : line + 2 * PAD);
    int width = Math.max(Math.max(number, upright ? 0 : name), Math.min(ROOMY_WIDTH, share));
    int down = (window.height - top) / size;
    int height = Math.max(line + PAD, Math.min(line + 3 * PAD, down));
    return whole
        ? new Measures(
            left,
            top,
            Math.max(1, Math.min(width, share)),
            Math.max(1, Math.min(height, down)),
            upright,
            line)
        : new Measures(left, top, width, height, upright, line);
  }

  Rectangle bounds(Cell cell, Point scrolled) {
    return new Rectangle(
        left + cell.to() * width - scrolled.x,
        top + cell.from() * height - scrolled.y,
        width,
        height);
  }
}
