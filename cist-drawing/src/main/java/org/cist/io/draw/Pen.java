package org.cist.io.draw;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dashes the lengths of ink and gap in turn, in widths of the line; none if it is solid
 */
record Pen(Colour colour, double width, List<Double> dashes) {
  static Pen solid(Colour colour, double width) {
    return new Pen(colour, width, List.of());
  }

  boolean dashed() {
    return !dashes.isEmpty();
  }

  /** The lengths of ink and gap, as text. */
  List<String> pattern() {
    return dashes.stream().map(length -> Point.format(length * width)).toList();
  }

  Pen times(double factor) {
    return new Pen(colour, width * factor, dashes);
  }
}
