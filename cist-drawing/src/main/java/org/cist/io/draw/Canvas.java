package org.cist.io.draw;

import java.util.List;

/** The four marks of which a picture is made. Later ones cover earlier ones. */
sealed interface Canvas permits SvgCanvas, TikzCanvas {
  /** A filled rectangle whose corners have a radius; at half the height, a circle or a pill. */
  void box(Box box, double radius, Colour fill, Pen outline);

  void polygon(List<Point> corners, Colour fill, Pen outline);

  void curve(Curve curve, Pen pen);

  /** One line of text, centred on a point or else starting there. */
  void text(String text, Point at, double size, Colour colour, boolean centred);

  /** A generous guess at the width of text in a sans-serif font. */
  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Canvas::ems).sum();
  }

  private static double ems(int c) {
    if (c >= 0x2E80 || "mwMW@%".indexOf(c) >= 0) {
      return 1;
    }
    if (" .,:;()iljtfr".indexOf(c) >= 0) {
      return 0.33;
    }
    return Character.isLowerCase(c) || Character.isDigit(c) ? 0.57 : 0.74;
  }
}
