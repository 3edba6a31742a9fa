package org.cist.io.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds the way for edges that have none. Each bends as little as it can while it passes behind no
 * vertex, and does not run along an edge that is already there.
 */
final class Courses {
  private static final double STEP = 3;
  private static final int BOWS = 40;

  /** The side of the squares in which the courses so far are filed. */
  private static final double CELL = 4.5;

  /** The sine of the least angle at which two lines are seen to cross. */
  private static final double SHALLOW = 0.3;

  private final List<Box> boxes;
  private final Box bounds;
  private final Map<Long, List<Point>> directions = new HashMap<>();

  private Courses(List<Box> boxes) {
    this.boxes = boxes;
    this.bounds =
        Box.around(
            boxes.stream().flatMap(box -> Stream.of(box.topLeft(), box.bottomRight())).toList());
  }

  /** The same edges, each with a course. Those of trees choose first, from short to long. */
  static List<Picture.Edge> complete(List<Box> boxes, List<Picture.Edge> edges) {
    Courses courses = new Courses(boxes);
    return edges.stream()
        .sorted(Comparator.comparing(Picture.Edge::unused).thenComparingDouble(courses::length))
        .map(edge -> edge.course().isEmpty() ? edge.along(List.of(courses.find(edge))) : edge)
        .toList();
  }

  private double length(Picture.Edge edge) {
    return boxes.get(edge.from()).centre().minus(boxes.get(edge.to()).centre()).length();
  }

  private Curve find(Picture.Edge edge) {
    Point start = boxes.get(edge.from()).centre();
    Point end = boxes.get(edge.to()).centre();
    int steps = 2 + (int) Math.min(400, length(edge) / STEP);
    Curve best = Curve.line(start, end);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < 2 * BOWS; i++) {
      int bow = 2 * (i / 2);
      double bending = 0.25 * bow + bow * bow / 150.0;
      if (bending >= least) {
        break;
      }
      Curve curve = Curve.bowed(start, end, i % 2 == 0 ? bow : -bow);
      List<Point> samples = curve.samples(steps);
      double cost = bending + behind(samples, edge);
      cost += cost < least ? (edge.unused() ? 0.2 : 1) * alongside(samples, edge) : 0;
      if (cost < least) {
        best = curve;
        least = cost;
      }
    }
    List<Point> samples = best.samples(steps);
    for (int i = 1; i < samples.size(); i++) {
      directions
          .computeIfAbsent(cell(samples.get(i), 0, 0), key -> new ArrayList<>())
          .add(direction(samples, i));
    }
    return best;
  }

  /** The cost of the vertices that it passes behind, or grazes, and of widening the picture. */
  private double behind(List<Point> samples, Picture.Edge edge) {
    Box reach = Box.around(samples).grown(5);
    double wider =
        Math.abs(reach.centre().x() - bounds.centre().x()) + (reach.width() - bounds.width()) / 2;
    double cost = 10 * Math.max(0, wider - 5);
    for (int v = 0; v < boxes.size(); v++) {
      Box box = boxes.get(v);
      if (v != edge.from() && v != edge.to() && reach.meets(box)) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Point sample : samples) {
          nearest = Math.min(nearest, box.distance(sample));
        }
        cost += nearest < 1.5 ? 100 : 3 * Math.max(0, 5 - nearest);
      }
    }
    return cost;
  }

  /** How many of its visible samples lie beside another edge of nearly the same direction. */
  private int alongside(List<Point> samples, Picture.Edge edge) {
    int count = 0;
    for (int i = 1; i < samples.size(); i++) {
      Point at = samples.get(i);
      if (boxes.get(edge.from()).distance(at) > 0 && boxes.get(edge.to()).distance(at) > 0) {
        count += hasParallel(at, direction(samples, i).normal()) ? 1 : 0;
      }
    }
    return count;
  }

  private boolean hasParallel(Point at, Point normal) {
    for (int corner = 0; corner < 4; corner++) {
      for (Point other :
          directions.getOrDefault(cell(at, corner % 2 - 0.5, (corner >> 1) - 0.5), List.of())) {
        if (Math.abs(other.dot(normal)) < SHALLOW) {
          return true;
        }
      }
    }
    return false;
  }

  private static Point direction(List<Point> samples, int i) {
    Point step = samples.get(i).minus(samples.get(i - 1));
    return step.times(1 / step.length());
  }

  private static long cell(Point at, double dx, double dy) {
    return (long) Math.floor(at.x() / CELL + dx) * 1_000_003
        + (long) Math.floor(at.y() / CELL + dy);
  }
}
