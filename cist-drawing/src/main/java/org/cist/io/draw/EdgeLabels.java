package org.cist.io.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts each label where its edge is farthest from everything else, so that it is clear whose it is.
 */
final class EdgeLabels {
  private static final int SAMPLES = 100;

  /** More room than this is no better, and the middle of the edge then wins. */
  private static final double ENOUGH = 9;

  /** How far from its centre a label or a node keeps others away. */
  private static final double KEEP_OFF = 11;

  private EdgeLabels() {}

  /**
   * The places of the labels that are not empty. The edges of trees, which come last, choose first.
   */
  static Map<Picture.Edge, Point> place(Picture picture) {
    List<Picture.Edge> edges = picture.edges();
    double unit = picture.fontSize() / 10;
    Map<Picture.Edge, Point> places = new LinkedHashMap<>();
    List<List<Point>> courses =
        edges.stream().map(edge -> edge.course().get(0).samples(SAMPLES)).toList();
    List<Point> taken = new ArrayList<>();
    picture.nodes().forEach(node -> taken.add(node.box().centre()));
    for (int i = edges.size() - 1; i >= 0; i--) {
      if (edges.get(i).label().isEmpty()) {
        continue;
      }
      Point best = Point.ORIGIN;
      double most = Double.NEGATIVE_INFINITY;
      for (int step = SAMPLES / 10; step <= SAMPLES * 9 / 10; step += 2) {
        Point point = courses.get(i).get(step);
        double room = Math.min(ENOUGH, 3 * (distance(point, taken) / unit - KEEP_OFF));
        for (int j = 0; j < edges.size() && room > most; j++) {
          // To cover a faint edge is a smaller fault than to cover an edge of a tree.
          room =
              j == i
                  ? room
                  : Math.min(
                      room,
                      distance(point, courses.get(j))
                          / unit
                          * (edges.get(j).pen().dashed() ? 1.5 : 1));
        }
        room -= Math.abs(step - SAMPLES / 2.0) / SAMPLES;
        if (room > most) {
          most = room;
          best = point;
        }
      }
      places.put(edges.get(i), best);
      taken.add(best);
    }
    return places;
  }

  private static double distance(Point point, List<Point> others) {
    double least = Double.POSITIVE_INFINITY;
    for (Point other : others) {
      least = Math.min(least, point.minus(other).length());
    }
    return least;
  }
}
