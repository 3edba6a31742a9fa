package org.cist.io.draw;

import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Clusters;
import org.cist.core.InputException;
import org.cist.core.Network;

/**
 * {@link View#CLUSTERS}: a panel for each cluster, with those of class 0 above those of class 1. A
 * cube is nested rectangles, so few of its edges cross. A cross-edge is a stub at each end.
 */
final class ClustersView {
  static final String FAMILY = "dualcube";
  static final int MAX_VERTICES = 512;

  /** A corner of the innermost rectangle, and the way from there to the next. */
  private static final Point INNER = new Point(16, 16);

  private static final Point OUTWARDS = new Point(22, 30);
  private static final double BOW = 19;
  private static final double STUB = 22;
  private static final double PADDING = 11;
  private static final double GAP = 4;

  private final Clusters clusters;

  /** A panel whose middle is the origin. */
  private final Box panel;

  private ClustersView(Clusters clusters) {
    this.clusters = clusters;
    Box nodes = Box.around(IntStream.range(0, clusters.size()).mapToObj(this::corner).toList());
    this.panel = new Box(nodes.centre(), nodes.width() + 2 * PADDING, nodes.height() + 2 * STUB);
  }

  static Sketch of(Subject subject) {
    Network cube = subject.network();
    View.CLUSTERS.requireFamily(cube, FAMILY);
    if (cube.lastVertex() >= MAX_VERTICES) {
      throw new InputException(
          "%s has too many vertices to read in a picture; the limit is dualcube:5. Use the view %s",
          cube.name(), View.CLUSTER_GRAPH.id());
    }
    Clusters clusters = cube.clusters().orElseThrow();
    ClustersView view = new ClustersView(clusters);
    return subject.sketch(
        Sketch.Freedom.ELASTIC,
        IntStream.range(0, cube.order())
            .mapToObj(
                v ->
                    new Sketch.Vertex(
                        view.place(v), Integer.toString(clusters.nodeOf(v)), subject.symbolAt(v)))
            .toList(),
        subject.edges(view::course),
        IntStream.range(0, clusters.count()).mapToObj(view::frame).toList(),
        List.of(
            "Each panel is a cluster, marked class:cluster. The stub at node j of 0:i continues at"
                + " node i of 1:j."));
  }

  /** The rectangle of a node, from the outermost: its high bits are the Gray code of that. */
  private static int depth(int node) {
    return (node >> 2) ^ (node >> 3);
  }

  private Point corner(int node) {
    int outermost = Math.max(1, clusters.size() / 4 - 1);
    return towards(node, INNER.plus(OUTWARDS.times(outermost - depth(node))));
  }

  /** Mirrors a direction to the corner that the two low bits of a node choose. */
  private static Point towards(int node, Point way) {
    return new Point((node & 1) == 0 ? -way.x() : way.x(), (node & 2) == 0 ? -way.y() : way.y());
  }

  private Point middle(int cluster) {
    int columns = Math.max(2, clusters.size() / 2);
    int row = cluster / columns;
    return new Point(
        cluster % columns * (panel.width() + GAP),
        row * (panel.height() + GAP) + (cluster < clusters.size() ? 0 : 3 * GAP));
  }

  private Point place(int vertex) {
    return middle(clusters.clusterOf(vertex)).plus(corner(clusters.nodeOf(vertex)));
  }

  private List<Curve> course(int u, int v) {
    if (clusters.clusterOf(u) != clusters.clusterOf(v)) {
      return List.of(stub(u), stub(v));
    }
    int node = clusters.nodeOf(u);
    boolean skips = Math.abs(depth(node) - depth(clusters.nodeOf(v))) > 1;
    double side = Integer.bitCount(node & 3) == 1 ? 1 : -1;
    return List.of(Curve.bowed(place(u), place(v), skips ? side * BOW : 0));
  }

  private Curve stub(int vertex) {
    int node = clusters.nodeOf(vertex);
    // An outermost stub slants, or it would seem to go on in the next panel.
    Point way = depth(node) == 0 ? new Point(-0.6, 0.8) : new Point(0, 1);
    return Curve.line(place(vertex), place(vertex).plus(towards(node, way).times(STUB)));
  }

  private Picture.Frame frame(int cluster) {
    Box box = new Box(panel.centre().plus(middle(cluster)), panel.width(), panel.height());
    return new Picture.Frame(
        box,
        IntStream.range(0, clusters.size())
            .mapToObj(node -> (int) clusters.vertexAt(cluster, node))
            .toList(),
        cluster / clusters.size() + ":" + cluster % clusters.size(),
        new Point(box.centre().x(), box.topLeft().y() + 9));
  }
}
