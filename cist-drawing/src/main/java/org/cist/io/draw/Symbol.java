package org.cist.io.draw;

/** How a vertex is drawn. */
record Symbol(Shape shape, Colour fill, Colour rim) {
  /** A vertex that is inner in no tree shown. */
  static final Symbol LEAF = new Symbol(Shape.CIRCLE, Colour.WHITE, Colour.INK);

  /** Takes the size of the picture's text, which the rim is in proportion to. */
  void paint(Canvas canvas, Box box, double fontSize) {
    shape.paint(canvas, box, fill, outline(fontSize));
  }

  Pen outline(double fontSize) {
    return Pen.solid(rim, fontSize / 11);
  }
}
