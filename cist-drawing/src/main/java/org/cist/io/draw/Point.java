package org.cist.io.draw;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** A place or a direction, in points; y grows downwards. */
record Point(double x, double y) {
  static final Point ORIGIN = new Point(0, 0);

  Point plus(Point other) {
    return plus(other.x, other.y);
  }

  Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  Point minus(Point other) {
    return plus(-other.x, -other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  /** Turned by a right angle. */
  Point normal() {
    return new Point(y, -x);
  }

  /** A corner of a cube: the sum of the axes at the set bits of its address. */
  static Point corner(int address, List<Point> axes) {
    return IntStream.range(0, axes.size())
        .filter(bit -> ((address >> bit) & 1) == 1)
        .mapToObj(axes::get)
        .reduce(ORIGIN, Point::plus);
  }

  /** A length to two decimals, the same in every locale. */
  static String format(double length) {
    return BigDecimal.valueOf(Math.round(length * 100), 2).stripTrailingZeros().toPlainString();
  }

  /** The two coordinates, with a comma between. */
  String format() {
    return format(x) + "," + format(y);
  }
}
