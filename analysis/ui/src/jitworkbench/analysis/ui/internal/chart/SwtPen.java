package jitworkbench.analysis.ui.internal.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jitworkbench.diagram.layout.Box;
import jitworkbench.diagram.layout.Colour;
import jitworkbench.diagram.layout.Lettering;
import jitworkbench.diagram.layout.Point;
import jitworkbench.report.chart.Pen;
import jitworkbench.report.chart.Pen.Anchor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** Draws a chart in a window or an image. It owns its fonts, so it must be closed. */
final class SwtPen implements Pen, AutoCloseable {
  private final GC gc;
  private final Map<Lettering, Font> fonts = new HashMap<>();

  SwtPen(GC gc) {
    this.gc = gc;
    gc.setAntialias(SWT.ON);
  }

  private static Color color(Colour colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  private Path path(List<Point> points) {
    Path path = new Path(gc.getDevice());
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    return path;
  }

  @Override
  public void fill(List<Point> corners, Colour colour, double opacity) {
    Path path = path(corners);
    gc.setBackground(color(colour));
    gc.setAlpha((int) Math.round(255 * opacity));
    gc.fillPath(path);
    gc.setAlpha(255);
    path.dispose();
  }

  @Override
  public void stroke(List<Point> line, Colour colour, double width, boolean dashed) {
    // SWT moves a line of odd width by half a pixel, which the chart has allowed for already.
    double back = (int) width % 2 == 1 ? -0.5 : 0;
    Path path = path(line.stream().map(point -> point.plus(back, back)).toList());
    LineAttributes attributes = new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (dashed) {
      attributes.style = SWT.LINE_CUSTOM;
      attributes.dash = new float[] {4, 3};
    }
    gc.setLineAttributes(attributes);
    gc.setForeground(color(colour));
    gc.drawPath(path);
    path.dispose();
  }

  @Override
  public void text(String text, Point at, Anchor anchor, Lettering lettering, Colour colour) {
    gc.setFont(fonts.computeIfAbsent(lettering, this::font));
    gc.setForeground(color(colour));
    var size = gc.stringExtent(text);
    double before =
        switch (anchor) {
          case START -> 0;
          case MIDDLE -> size.x / 2.0;
          case END -> size.x;
        };
    gc.drawString(
        text, (int) Math.round(at.x() - before), (int) Math.round(at.y() - size.y / 2.0), true);
  }

  /** Charts are laid out for Arial and its likes, which every platform has or stands in for. */
  private Font font(Lettering lettering) {
    int points = (int) Math.round(lettering.size() * 72 / gc.getDevice().getDPI().y);
    return new Font(gc.getDevice(), "Arial", points, lettering.bold() ? SWT.BOLD : SWT.NORMAL);
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    Rectangle before = gc.getClipping();
    gc.setClipping(
        before.intersection(
            new Rectangle(
                (int) box.left(), (int) box.top(), (int) box.width() + 1, (int) box.height() + 1)));
    drawing.run();
    gc.setClipping(before);
  }

  @Override
  public void close() {
    gc.setFont(null);
    fonts.values().forEach(Font::dispose);
  }
}
