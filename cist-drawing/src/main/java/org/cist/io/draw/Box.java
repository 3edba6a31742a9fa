package org.cist.io.draw;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle. */
record Box(Point centre, double width, double height) {
  static Box around(List<Point> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Box(
        new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2),
        x.getMax() - x.getMin(),
        y.getMax() - y.getMin());
  }

  Point topLeft() {
    return centre.plus(-width / 2, -height / 2);
  }

  Point bottomRight() {
    return centre.plus(width / 2, height / 2);
  }

  boolean meets(Box other) {
    return 2 * Math.abs(centre.x() - other.centre.x()) < width + other.width
        && 2 * Math.abs(centre.y() - other.centre.y()) < height + other.height;
  }

  Box grown(double margin) {
    return new Box(centre, width + 2 * margin, height + 2 * margin);
  }

  Box times(double factor) {
    return new Box(centre.times(factor), width * factor, height * factor);
  }

  /** How far a point lies outside it. */
  double distance(Point point) {
    double dx = Math.max(0, Math.abs(point.x() - centre.x()) - width / 2);
    double dy = Math.max(0, Math.abs(point.y() - centre.y()) - height / 2);
    return Math.sqrt(dx * dx + dy * dy);
  }
}
