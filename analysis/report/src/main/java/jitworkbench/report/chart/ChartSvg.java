package jitworkbench.report.chart;

import static jitworkbench.diagram.layout.Markup.number;

import java.util.List;
import java.util.Locale;
import jitworkbench.diagram.layout.Box;
import jitworkbench.diagram.layout.Colour;
import jitworkbench.diagram.layout.Lettering;
import jitworkbench.diagram.layout.Markup;
import jitworkbench.diagram.layout.Point;
import jitworkbench.diagram.layout.Theme;
import jitworkbench.report.chart.Pen.Anchor;

/** Writes a chart as SVG. It uses no ids, so any number of charts can share a page. */
public final class ChartSvg implements Pen {
  private final StringBuilder out = new StringBuilder();

  private ChartSvg() {}

  /** An {@code svg} element, which is also a whole file. */
  public static String of(Chart chart, View view, double width, double height, Theme theme) {
    ChartSvg svg = new ChartSvg();
    svg.out.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %1$s %2$s" role="img" \
        font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" stroke-linejoin="round">
        <title>%s</title>
        """
            .formatted(number(width), number(height), Markup.text(chart.title())));
    new Sheet(svg, theme).draw(chart, new Box(0, 0, width, height), view);
    return svg.out.append("</svg>\n").toString();
  }

  @Override
  public void fill(List<Point> corners, Colour colour, double opacity) {
    path(corners);
    out.append("Z\" fill=\"").append(colour.hex());
    if (opacity < 1) {
      out.append("\" fill-opacity=\"").append(opacity);
    }
    out.append("\"/>\n");
  }

  @Override
  public void stroke(List<Point> line, Colour colour, double width, boolean dashed) {
    path(line);
    out.append("\" fill=\"none\" stroke=\"").append(colour.hex());
    out.append("\" stroke-width=\"").append(number(width));
    out.append(dashed ? "\" stroke-dasharray=\"4 3\"/>\n" : "\"/>\n");
  }

  @Override
  public void text(String text, Point at, Anchor anchor, Lettering lettering, Colour colour) {
    out.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" font-size=\"%s\"%s fill=\"%s\">%s</text>\n"
            .formatted(
                number(at.x()),
                number(at.y() + 0.35 * lettering.size()),
                anchor.name().toLowerCase(Locale.ROOT),
                number(lettering.size()),
                lettering.bold() ? " font-weight=\"bold\"" : "",
                colour.hex(),
                Markup.text(text)));
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    out.append(
        "<svg x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" viewBox=\"%1$s %2$s %3$s %4$s\">\n"
            .formatted(
                number(box.left()), number(box.top()), number(box.width()), number(box.height())));
    drawing.run();
    out.append("</svg>\n");
  }

  private void path(List<Point> points) {
    String before = "<path d=\"M";
    for (Point point : points) {
      out.append(before).append(number(point.x())).append(' ').append(number(point.y()));
      before = " ";
    }
  }
}
