package org.cist.io.draw;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.internal.Escape;

/** Writes a picture as SVG. */
final class SvgCanvas implements Canvas {
  private final StringBuilder body = new StringBuilder();

  private SvgCanvas() {}

  static String render(Picture picture) {
    SvgCanvas canvas = new SvgCanvas();
    Box page = picture.paint(canvas);
    String viewBox =
        Stream.of(page.topLeft().x(), page.topLeft().y(), page.width(), page.height())
            .map(n -> Point.format(n))
            .collect(Collectors.joining(" "));
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
        + (picture.width().isPresent() ? millimetres(page) : size(page))
        + " viewBox=\""
        + viewBox
        + "\" font-family=\"Helvetica, Arial, sans-serif\" role=\"img\">\n"
        + "<title>"
        + Escape.xml(picture.title())
        + "</title>\n"
        + "<rect"
        + place(page.topLeft())
        + size(page)
        + " fill=\"#FFFFFF\"/>\n"
        + canvas.body
        + "</svg>\n";
  }

  @Override
  public void box(Box box, double radius, Colour fill, Pen outline) {
    body.append(
        "<rect"
            + place(box.topLeft())
            + size(box)
            + number("rx", radius)
            + colour("fill", fill)
            + stroke(outline)
            + "/>\n");
  }

  @Override
  public void polygon(List<Point> corners, Colour fill, Pen outline) {
    String points = corners.stream().map(point -> point.format()).collect(Collectors.joining(" "));
    body.append(
        "<polygon points=\"" + points + "\"" + colour("fill", fill) + stroke(outline) + "/>\n");
  }

  @Override
  public void curve(Curve curve, Pen pen) {
    String controls =
        curve.points().stream()
            .skip(1)
            .map(point -> point.format())
            .collect(Collectors.joining(" "));
    body.append(
        "<path d=\"M"
            + curve.points().get(0).format()
            + " C"
            + controls
            + "\" fill=\"none\""
            + stroke(pen)
            + "/>\n");
  }

  @Override
  public void text(String text, Point at, double size, Colour colour, boolean centred) {
    // The baseline is shifted here, since some renderers ignore dominant-baseline.
    body.append(
        "<text"
            + place(at.plus(0, 0.35 * size))
            + number("font-size", size)
            + colour("fill", colour)
            + (centred ? " text-anchor=\"middle\">" : ">")
            + Escape.xml(text)
            + "</text>\n");
  }

  private static String stroke(Pen pen) {
    return pen.width() == 0
        ? ""
        : colour("stroke", pen.colour())
            + number("stroke-width", pen.width())
            + (pen.dashed() ? " stroke-dasharray=\"" + String.join(" ", pen.pattern()) + "\"" : "");
  }

  private static String place(Point point) {
    return number("x", point.x()) + number("y", point.y());
  }

  private static String size(Box box) {
    return number("width", box.width()) + number("height", box.height());
  }

  private static String millimetres(Box page) {
    Box box = page.times(1 / Lengths.MILLIMETRE);
    return " width=\""
        + Point.format(box.width())
        + "mm\" height=\""
        + Point.format(box.height())
        + "mm\"";
  }

  private static String number(String attribute, double value) {
    return " " + attribute + "=\"" + Point.format(value) + "\"";
  }

  private static String colour(String attribute, Colour colour) {
    return " " + attribute + "=\"#" + colour.hex() + "\"";
  }
}
