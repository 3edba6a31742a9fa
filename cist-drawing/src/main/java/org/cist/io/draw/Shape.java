package org.cist.io.draw;

import java.util.List;
import java.util.stream.IntStream;

/** The outline of a vertex. A long name pulls its two halves apart. */
enum Shape {
  CIRCLE(1, 1, "circle"),
  SQUARE(0.92, 0.92, "box", -1, -1, 1, -1, 1, 1, -1, 1),
  DIAMOND(1.3, 1.3, "diamond", -0.01, -1, 0.01, -1, 1, 0, 0.01, 1, -0.01, 1, -1, 0),
  TRAPEZIUM(1.3, 0.92, "trapezium", -0.45, -1, 0.45, -1, 1, 1, -1, 1),
  HOUSE(1, 1.2, "house", 0, -1, 1, -0.3, 1, 0.85, -1, 0.85, -1, -0.3),
  PARALLELOGRAM(1.3, 0.92, "parallelogram", -0.5, -1, 1, -1, 0.5, 1, -1, 1),
  INVERTED_TRAPEZIUM(1.3, 0.92, "invtrapezium", -1, -1, 1, -1, 0.45, 1, -0.45, 1),
  INVERTED_HOUSE(1, 1.2, "invhouse", 0, 1, 1, 0.3, 1, -0.85, -1, -0.85, -1, 0.3);

  private final double wide;
  private final double high;
  private final String graphviz;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Point> corners;

  /** Takes its size against a circle's, and its corners in the square from -1 to 1. */
  Shape(double wide, double high, String graphviz, double... xy) {
    this.wide = wide;
    this.high = high;
    this.graphviz = graphviz;
    this.corners =
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
            .toList();
  }

  String graphviz() {
    return graphviz;
  }

  /** The box in which it holds as much text as a circle that is so much longer than high. */
  Box box(Point centre, double diameter, double longer) {
    return new Box(centre, wide * diameter + longer, high * diameter);
  }

  void paint(Canvas canvas, Box box, Colour fill, Pen outline) {
    if (this == CIRCLE) {
      canvas.box(box, box.height() / 2, fill, outline);
      return;
    }
    double half = box.height() / high * wide / 2;
    double pull = box.width() / 2 - half;
    canvas.polygon(
        corners.stream()
            .map(
                c ->
                    box.centre()
                        .plus(c.x() * half + Math.signum(c.x()) * pull, c.y() * box.height() / 2))
            .toList(),
        fill,
        outline);
  }
}
