package org.cist.io.draw;

import java.util.List;
import java.util.stream.IntStream;

/** A cubic Bézier segment: a start, two control points and an end. */
record Curve(List<Point> points) {
  static Curve line(Point from, Point to) {
    return bowed(from, to, 0);
  }

  /** A curve whose middle lies so far to the side of the straight line. */
  static Curve bowed(Point from, Point to, double bow) {
    Point third = to.minus(from).times(1.0 / 3);
    Point side = third.normal().times(bow * 4 / 3 / third.length());
    return new Curve(List.of(from, from.plus(third).plus(side), to.minus(third).plus(side), to));
  }

  /** Points along it, with both its ends. */
  List<Point> samples(int steps) {
    return IntStream.rangeClosed(0, steps).mapToObj(i -> at((double) i / steps)).toList();
  }

  /** The point at a parameter from 0 to 1. */
  Point at(double t) {
    double s = 1 - t;
    return points
        .get(0)
        .times(s * s * s)
        .plus(points.get(1).times(3 * s * s * t))
        .plus(points.get(2).times(3 * s * t * t))
        .plus(points.get(3).times(t * t * t));
  }
}
