package jitworkbench.report.chart;

import java.util.List;
import jitworkbench.diagram.layout.Box;
import jitworkbench.diagram.layout.Colour;
import jitworkbench.diagram.layout.Lettering;
import jitworkbench.diagram.layout.Point;

/** What a chart is drawn with. Unlike a diagram, a chart needs clipping and translucent fills. */
public interface Pen {

  /** Which part of a text lies at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Fills a polygon, with an opacity from 0 to 1. */
  void fill(List<Point> corners, Colour colour, double opacity);

  void stroke(List<Point> line, Colour colour, double width, boolean dashed);

  /** One line of text, with the middle of its height at the point. */
  void text(String text, Point at, Anchor anchor, Lettering lettering, Colour colour);

  /** Shows only what a drawing puts inside a box. Clips are not nested. */
  void clipped(Box box, Runnable drawing);
}
