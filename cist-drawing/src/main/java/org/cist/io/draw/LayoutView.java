package org.cist.io.draw;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.LayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;

/**
 * {@link View#LAYOUT}: a small dense graph on a circle, and any other by the forces of Fruchterman
 * and Reingold. Of a few starts, the one with the fewest crossings is kept.
 */
final class LayoutView {
  static final int MAX_VERTICES = 200;
  static final int MAX_EDGES = 600;

  private static final int STARTS = 6;

  private final Graph<Integer, DefaultEdge> graph;

  private LayoutView(Network network) {
    graph = JGraphTViews.graph(network);
  }

  static Sketch of(Subject subject) {
    Network network = subject.network();
    View.LAYOUT.requireAtMost(network, MAX_VERTICES, MAX_EDGES);
    if (RingView.isDense(network)) {
      return RingView.of(subject);
    }
    LayoutView view = new LayoutView(network);
    Point[] places =
        view.scaled(
            IntStream.range(0, STARTS)
                .mapToObj(seed -> view.run(new FRLayoutAlgorithm2D<>(250, 0.3, new Random(seed))))
                .min(Comparator.comparingLong(view::crossings))
                .orElseThrow());
    return subject.sketch(Sketch.Freedom.LOOSE, v -> places[v], Subject.ANY_WAY, List.of());
  }

  private Point[] run(LayoutAlgorithm2D<Integer, DefaultEdge> algorithm) {
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(1000, 1000));
    algorithm.layout(graph, model);
    return IntStream.range(0, graph.vertexSet().size())
        .mapToObj(model::get)
        .map(point -> new Point(point.getX() - 500, point.getY() - 500))
        .toArray(Point[]::new);
  }

  /** Gives the mean edge more room the denser the graph is. */
  private Point[] scaled(Point[] places) {
    double mean =
        graph.edgeSet().stream()
            .map(edge -> segment(places, edge))
            .mapToDouble(line -> line.getP1().distance(line.getP2()))
            .average()
            .orElse(200);
    double wanted = 20 + 18.0 * Math.sqrt(graph.edgeSet().size() * 8.0 / places.length);
    return Stream.of(places).map(place -> place.times(wanted / mean)).toArray(Point[]::new);
  }

  private Line2D segment(Point[] places, DefaultEdge edge) {
    Point from = places[graph.getEdgeSource(edge)];
    Point to = places[graph.getEdgeTarget(edge)];
    return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
  }

  /** Edges with a common end count too, but equally in every layout. */
  private long crossings(Point[] places) {
    List<Line2D> lines = graph.edgeSet().stream().map(edge -> segment(places, edge)).toList();
    return lines.stream()
        .mapToLong(line -> lines.stream().filter(line::intersectsLine).count())
        .sum();
  }
}
