package jitworkbench.diagram.layout;

/** What a picture is drawn on: an SVG document, a window or an image. */
public interface Surface {

  void fill(Outline shape, Colour colour);

  void stroke(Outline line, Colour colour, double width, boolean dashed);

  /** One line of text, centred on a point. */
  void text(String text, Point centre, Lettering lettering, Colour colour);

  /** How many pixels of the window one of the picture takes. */
  default double zoom() {
    return 1;
  }

  /** Whether anything in this box can be seen, and so is worth drawing. */
  default boolean shows(Box box) {
    return true;
  }
}
