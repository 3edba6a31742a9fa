package org.cist.io.draw;

import java.util.List;
import java.util.Optional;

/** The room that vertices need: they must not touch, and an edge must show its dashes. */
final class Crowding {
  private static final double CLEARANCE = 3;
  private static final double SHORTEST_EDGE = 10;
  private static final int ROUNDS = 150;

  private final List<Box> start;
  private final Box[] boxes;
  private final boolean[][] adjacent;
  private final Box bounds;

  private Crowding(List<Box> boxes, List<Picture.Edge> edges) {
    this.start = boxes;
    this.boxes = boxes.toArray(Box[]::new);
    this.adjacent = new boolean[boxes.size()][boxes.size()];
    for (Picture.Edge edge : edges) {
      adjacent[Math.max(edge.from(), edge.to())][Math.min(edge.from(), edge.to())] = true;
    }
    this.bounds = Box.around(boxes.stream().map(Box::centre).toList());
  }

  static boolean isCrowded(List<Box> boxes, List<Picture.Edge> edges) {
    return new Crowding(boxes, edges).sweep(0, false);
  }

  /** The boxes with room for each, if pushing them apart within their width finds it. */
  static Optional<List<Box>> pushedApart(List<Box> boxes, List<Picture.Edge> edges) {
    Crowding crowding = new Crowding(boxes, edges);
    for (int round = 0; round < ROUNDS; round++) {
      // The spare room is for the edges that pass between.
      if (!crowding.sweep(8, true)) {
        return Optional.of(List.of(crowding.boxes));
      }
    }
    return Optional.empty();
  }

  /** Whether two boxes were too close; with {@code push}, each such pair is moved apart. */
  private boolean sweep(double spare, boolean push) {
    boolean close = false;
    for (int u = 0; u < boxes.length; u++) {
      for (int v = 0; v < u; v++) {
        double gap = (adjacent[u][v] ? SHORTEST_EDGE : CLEARANCE) + spare;
        Point apart = boxes[u].centre().minus(boxes[v].centre());
        double across = Math.abs(apart.x()) - (boxes[u].width() + boxes[v].width()) / 2;
        double down = Math.abs(apart.y()) - (boxes[u].height() + boxes[v].height()) / 2;
        if (across < gap
            && down < gap
            && new Point(Math.max(0, across), Math.max(0, down)).length() < gap) {
          if (!push) {
            return true;
          }
          close = true;
          // What lay north of another stays so.
          Point side = start.get(u).centre().minus(start.get(v).centre());
          Point move =
              across > down
                  ? new Point(Math.copySign((gap - across) / 4 + 0.5, side.x()), 0)
                  : new Point(0, Math.copySign((gap - down) / 4 + 0.5, side.y()));
          shift(u, move);
          shift(v, move.times(-1));
        }
      }
    }
    return close;
  }

  private void shift(int index, Point move) {
    Box box = boxes[index];
    Point to = box.centre().plus(move);
    double x = Math.max(bounds.topLeft().x(), Math.min(bounds.bottomRight().x(), to.x()));
    boxes[index] = new Box(new Point(x, to.y()), box.width(), box.height());
  }
}
