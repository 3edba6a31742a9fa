package org.cist.io.draw;

import java.util.List;
import java.util.function.IntFunction;
import org.cist.core.Network;

/**
 * {@link View#RING}: the vertices on a circle, clockwise from the top in the order of their ids.
 */
final class RingView {
  private static final double PITCH = 44;
  private static final double CLEARANCE = 26;

  private RingView() {}

  /** Whether at least half of all pairs are edges. */
  static boolean isDense(Network network) {
    return 4 * network.edgeCount().longValueExact() >= network.order() * network.lastVertex();
  }

  /** Whether a turn by one place keeps the edges. */
  static boolean isCirculant(Network network) {
    int order = network.order();
    for (int v = 0; v < order; v++) {
      for (int port = 0; port < network.degree(v); port++) {
        if (!network.adjacent((v + 1) % order, (network.neighbour(v, port) + 1) % order)) {
          return false;
        }
      }
    }
    return true;
  }

  static Sketch of(Subject subject) {
    Network network = subject.network();
    View.RING.requireAtMost(network, LayoutView.MAX_VERTICES, LayoutView.MAX_EDGES);
    double step = 2 * Math.PI / network.order();
    double radius = Math.max(90, PITCH / step);
    IntFunction<Point> place =
        v -> new Point(StrictMath.sin(v * step), -StrictMath.cos(v * step)).times(radius);
    return subject.sketch(
        Sketch.Freedom.ELASTIC,
        place,
        (u, v) -> List.of(chord(place.apply(u), place.apply(v), v - u, network)),
        List.of());
  }

  /**
   * A chord bends inwards, to clear the vertices that it skips and, if it has the room, to meet
   * others steeply.
   */
  private static Curve chord(Point from, Point to, int jump, Network network) {
    int order = network.order();
    int skipped = Math.min(jump, order - jump) - 1;
    Point span = to.minus(from);
    Point middle = from.plus(span.times(0.5));
    double depth =
        isDense(network)
            ? Math.max(0, CLEARANCE - (from.length() - middle.length()))
            : Math.min(0.42 * middle.length(), 0.3 * span.length());
    return Curve.bowed(
        from, to, skipped == 0 ? 0 : Math.copySign(depth, -span.normal().dot(middle)));
  }
}
