package jitworkbench.diagram.layout;

import static jitworkbench.diagram.layout.Markup.number;

import java.util.function.Consumer;

/** Writes a poster as SVG, in plain paths and text that slide programs can import. */
public final class Svg implements Surface {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  public static String of(Poster poster) {
    return of(
        poster.bounds(), poster.title().isEmpty() ? "Network" : poster.title(), poster::paint);
  }

  public static String of(Box box, String title, Consumer<Surface> drawing) {
    Svg svg = new Svg();
    svg.out.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="%s %1$s %2$s" role="img" \
        font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" text-anchor="middle" stroke-linejoin="round">
        <title>%s</title>
        """
            .formatted(
                number(box.width()),
                number(box.height()),
                point(new Point(box.left(), box.top())),
                Markup.text(title)));
    drawing.accept(svg);
    return svg.out.append("</svg>\n").toString();
  }

  @Override
  public void fill(Outline shape, Colour colour) {
    out.append("<path d=\"%s\" fill=\"%s\"/>\n".formatted(path(shape), colour.hex()));
  }

  @Override
  public void stroke(Outline line, Colour colour, double width, boolean dashed) {
    out.append(
        "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>\n"
            .formatted(
                path(line),
                colour.hex(),
                number(width),
                dashed ? " stroke-dasharray=\"4 4\"" : ""));
  }

  @Override
  public void text(String text, Point centre, Lettering lettering, Colour colour) {
    // Slide programs ignore dominant-baseline, so the baseline is given.
    out.append(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s fill=\"%s\">%s</text>\n"
            .formatted(
                number(centre.x()),
                number(centre.y() + 0.35 * lettering.size()),
                number(lettering.size()),
                lettering.bold() ? " font-weight=\"bold\"" : "",
                colour.hex(),
                Markup.text(text)));
  }

  private static String path(Outline outline) {
    StringBuilder path = new StringBuilder("M" + point(outline.start()));
    for (Outline.Piece piece : outline.pieces()) {
      path.append(
          piece.isStraight()
              ? "L"
              : "C" + point(piece.first()) + " " + point(piece.second()) + " ");
      path.append(point(piece.end()));
    }
    return path + (outline.closed() ? "Z" : "");
  }

  private static String point(Point point) {
    return number(point.x()) + " " + number(point.y());
  }
}
