package jitworkbench.diagram.editor.internal.network;

import jitworkbench.diagram.editor.internal.line.Looks;
import jitworkbench.diagram.layout.Box;
import jitworkbench.diagram.layout.Colour;
import jitworkbench.diagram.layout.Lettering;
import jitworkbench.diagram.layout.Outline;
import jitworkbench.diagram.layout.Point;
import jitworkbench.diagram.layout.Surface;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;

/** Draws a picture on a window or an image. */
final class GcSurface implements Surface, AutoCloseable {
  /** Smaller letters are mere specks, in pixels. */
  private static final double LEAST_LETTERS = 3;

  private final GC gc;
  private final Type type;
  private final Box shown;
  private final float zoom;
  private final Transform transform;

  /** Shows this box of the picture, from the top left corner on. */
  GcSurface(GC gc, Type type, Box shown, double zoom) {
    this.gc = gc;
    this.type = type;
    this.shown = shown;
    this.zoom = (float) zoom;
    transform = new Transform(gc.getDevice());
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
  }

  @Override
  public double zoom() {
    return zoom;
  }

  @Override
  public boolean shows(Box box) {
    return shown.overlaps(box);
  }

  @Override
  public void fill(Outline shape, Colour colour) {
    Path path = path(shape);
    gc.setBackground(Looks.color(colour));
    gc.fillPath(path);
    path.dispose();
  }

  @Override
  public void stroke(Outline line, Colour colour, double width, boolean dashed) {
    LineAttributes pen =
        new LineAttributes((float) Math.max(0.6, width * zoom), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (dashed) {
      pen.style = SWT.LINE_CUSTOM;
      pen.dash = new float[] {4, 4};
    }
    Path path = path(line);
    gc.setLineAttributes(pen);
    gc.setForeground(Looks.color(colour));
    gc.drawPath(path);
    path.dispose();
  }

  @Override
  public void text(String text, Point centre, Lettering lettering, Colour colour) {
    if (lettering.size() * zoom < LEAST_LETTERS) {
      return;
    }
    Type.Face face = type.face(gc, lettering.bold());
    float scale = (float) (lettering.size() * zoom / face.em());
    float left = x(centre) - scale * face.width(gc, text) / 2;
    float top = y(centre.plus(0, 0.35 * lettering.size())) - scale * face.ascent();
    transform.setElements(scale, 0, 0, scale, left, top);
    gc.setTransform(transform);
    gc.setForeground(Looks.color(colour));
    gc.drawString(text, 0, 0, true);
    gc.setTransform(null);
  }

  private Path path(Outline outline) {
    Path path = new Path(gc.getDevice());
    path.moveTo(x(outline.start()), y(outline.start()));
    for (Outline.Piece piece : outline.pieces()) {
      Point end = piece.end();
      if (piece.isStraight()) {
        path.lineTo(x(end), y(end));
      } else {
        path.cubicTo(
            x(piece.first()),
            y(piece.first()),
            x(piece.second()),
            y(piece.second()),
            x(end),
            y(end));
      }
    }
    if (outline.closed()) {
      path.close();
    }
    return path;
  }

  private float x(Point point) {
    return (float) (point.x() - shown.left()) * zoom;
  }

  private float y(Point point) {
    return (float) (point.y() - shown.top()) * zoom;
  }

  @Override
  public void close() {
    transform.dispose();
    gc.setLineAttributes(new LineAttributes(1));
  }
}
