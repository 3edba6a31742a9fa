package org.cist.io.draw;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cist.core.Network;

/**
 * {@link View#GRID}: a product of two graphs, with a copy of one in each row and of the other in
 * each column. An edge from one border to the other is two stubs, and any other long edge an arc.
 */
final class GridView {
  static final int MAX_VERTICES = 1024;
  static final int MAX_EDGES = 3000;

  private static final double PITCH = 48;
  private static final double STUB = 27;

  /** The height of the lowest arc, and how much higher each further one on that side is. */
  private static final double ARC = 21;

  private static final double ARC_STEP = 7;

  private final int columns;
  private final Factor across;
  private final Factor down;

  /**
   * A factor, with its vertices on a line.
   *
   * @param wraps whether they form a cycle in that order
   * @param spans the distances between the ends of its arcs, in rising order
   */
  private record Factor(int order, boolean wraps, List<Integer> spans) {
    static Factor of(Network network, int order, int stride) {
      boolean wraps =
          order > 2
              && IntStream.range(0, order)
                  .allMatch(i -> network.adjacent((long) i * stride, (i + 1L) % order * stride));
      return new Factor(
          order,
          wraps,
          IntStream.range(2, wraps ? order - 1 : order)
              .filter(
                  span ->
                      IntStream.range(span, order)
                          .anyMatch(
                              i -> network.adjacent((long) i * stride, (long) (i - span) * stride)))
              .boxed()
              .toList());
    }

    /** Arcs take the two sides in turn. */
    double bow(int span) {
      int rank = spans.indexOf(span);
      int level = rank / 2;
      return (rank % 2 == 0 ? 1 : -1) * (ARC + ARC_STEP * level);
    }

    /** The distance between two copies that leaves room for the arcs of both. */
    double room() {
      return Math.max(PITCH, spans.isEmpty() ? 0 : 2 * ARC + 18 + ARC_STEP * (spans.size() - 1));
    }
  }

  private GridView(Network network, int columns) {
    this.columns = columns;
    this.across = Factor.of(network, columns, 1);
    this.down = Factor.of(network, network.order() / columns, columns);
  }

  /** The length of a row, if the ids count through the rows of a product. The squarest one wins. */
  static Optional<Integer> columns(Network network) {
    int order = network.order();
    return IntStream.rangeClosed(2, order / 2)
        .filter(columns -> order % columns == 0 && isProduct(network, columns))
        .boxed()
        .min(Comparator.comparingInt(columns -> columns + order / columns));
  }

  /** Each edge is a copy of one in the first row or column, and no copy is missing. */
  private static boolean isProduct(Network network, int columns) {
    for (int v = 0; v < network.order(); v++) {
      int column = v % columns;
      int first = v - column;
      if (network.degree(v) + network.degree(0) != network.degree(column) + network.degree(first)) {
        return false;
      }
      for (int port = 0; port < network.degree(v); port++) {
        long u = network.neighbour(v, port);
        boolean inRow = u / columns == v / columns && network.adjacent(column, u % columns);
        boolean inColumn = u % columns == column && network.adjacent(first, u - column);
        if (!inRow && !inColumn) {
          return false;
        }
      }
    }
    return true;
  }

  static Sketch of(Subject subject) {
    Network network = subject.network();
    View.GRID.requireAtMost(network, MAX_VERTICES, MAX_EDGES);
    GridView view =
        new GridView(
            network,
            columns(network)
                .orElseThrow(
                    () ->
                        View.GRID.unsuited(
                            network,
                            "a torus or a product of two graphs, with its vertices row by row")));
    return subject.sketch(
        Sketch.Freedom.ELASTIC,
        view::place,
        view::course,
        view.across.wraps() || view.down.wraps()
            ? List.of("A stub continues at the opposite border.")
            : List.of());
  }

  private Point place(int vertex) {
    int row = vertex / columns;
    return new Point(vertex % columns * down.room(), row * across.room());
  }

  private List<Curve> course(int u, int v) {
    boolean inRow = u / columns == v / columns;
    Factor factor = inRow ? across : down;
    int span = inRow ? v - u : (v - u) / columns;
    Point along = inRow ? new Point(1, 0) : new Point(0, 1);
    Point from = place(u);
    Point to = place(v);
    if (span == 1) {
      return List.of(Curve.line(from, to));
    }
    if (factor.wraps() && span == factor.order() - 1) {
      return List.of(
          Curve.line(from, from.minus(along.times(STUB))),
          Curve.line(to, to.plus(along.times(STUB))));
    }
    // The arc rises before the next vertex, however long it is.
    Point side = along.normal().times(factor.bow(span) * 4 / 3);
    Point lead = along.times(PITCH * 0.5);
    return List.of(
        new Curve(List.of(from, from.plus(lead).plus(side), to.minus(lead).plus(side), to)));
  }
}
