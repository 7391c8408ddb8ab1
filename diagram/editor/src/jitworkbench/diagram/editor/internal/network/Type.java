package jitworkbench.diagram.editor.internal.network;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;

/** The fonts of a picture. They are made once, large, and scaled as they are drawn. */
final class Type implements AutoCloseable {
  private static final int POINTS = 36;

  /** The width of a digit of Helvetica. A wider font is drawn smaller, so that its words fit. */
  private static final double DIGIT_EMS = 0.556;

  private static final int MOST_WIDTHS = 5000;

  /** A font, with its size and its ascent in pixels. */
  record Face(Font font, double em, int ascent, Map<String, Integer> widths) {
    int width(GC gc, String text) {
      if (widths.size() > MOST_WIDTHS) {
        widths.clear();
      }
      return widths.computeIfAbsent(text, words -> gc.stringExtent(words).x);
    }
  }

  private final Map<Boolean, Face> faces = new HashMap<>();

  /** Gives the context a font. */
  Face face(GC gc, boolean bold) {
    Face face = faces.computeIfAbsent(bold, key -> make(gc, bold));
    if (!face.font.equals(gc.getFont())) {
      gc.setFont(face.font);
    }
    return face;
  }

  private static Face make(GC gc, boolean bold) {
    Font font = new Font(gc.getDevice(), "Arial", POINTS, bold ? SWT.BOLD : SWT.NORMAL);
    gc.setFont(font);
    FontMetrics metrics = gc.getFontMetrics();
    double em = gc.stringExtent("0".repeat(10)).x / (10 * DIGIT_EMS);
    return new Face(font, em, metrics.getLeading() + metrics.getAscent(), new HashMap<>());
  }

  @Override
  public void close() {
    faces.values().forEach(face -> face.font.dispose());
    faces.clear();
  }
}
