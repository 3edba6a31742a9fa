package org.cist.core.refutation;

import static org.cist.core.refutation.InvalidRefutationException.require;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cist.core.Network;

/**
 * The clauses of Araki's partition.
 *
 * <p>Given k CIST, colour each vertex by the tree in which it is inner, or by the first if there is
 * none. In each other tree it is a leaf: it <em>owns</em> that edge, and <em>hangs</em> on its
 * head. An edge of a tree between two vertices of the tree's colour is a <em>link</em>. Each colour
 * is then connected and dominates the graph, so it meets every vertex cut; and all these clauses
 * hold.
 */
final class PartitionFormula extends Formula {
  private final Argument.Clauses argument;

  /** Confirms the order, the cuts and the cycles. */
  PartitionFormula(Claim claim, Argument.Clauses argument) {
    super(claim, literals(claim, argument));
    this.argument = argument;
    int[] first = argument.order();
    require(
        distinctVertices(first), "the order repeats a vertex, or names one that the graph lacks");
    require(
        first.length == 0 || !claim.requiresInner(),
        "trees with required vertices cannot be renumbered, so there can be no order");
    for (int i = 0; i < argument.cuts().size(); i++) {
      require(
          Separation.parts(graph, argument.cuts().get(i)), "cut " + (i + 1) + " is no vertex cut");
    }
    for (int i = 0; i < argument.cycles().size(); i++) {
      require(
          claim.requiresInner() && isCycle(argument.cycles().get(i)),
          "cycle " + (i + 1) + " is no cycle of the graph, or no vertex is required");
    }
  }

  private static double literals(Claim claim, Argument.Clauses argument) {
    double k = claim.k();
    Network network = claim.network();
    return 12 * k * network.edgeCount().doubleValue()
        + k * k * network.vertexCount().doubleValue()
        + 4 * k * requiredPairs(claim)
        + k * argument.cuts().stream().mapToDouble(cut -> cut.length + 1).sum();
  }

  private boolean distinctVertices(int[] vertices) {
    return Arrays.stream(vertices).filter(graph::contains).distinct().count() == vertices.length;
  }

  private boolean isCycle(int[] cycle) {
    return cycle.length >= 3
        && distinctVertices(cycle)
        && IntStream.range(0, cycle.length)
            .allMatch(i -> graph.adjacent(cycle[i], cycle[(i + 1) % cycle.length]));
  }

  private int owns(int arc) {
    return order * k + arc + 1;
  }

  private int hangs(int arc, int c) {
    return order * k + arcs + arc * k + c + 1;
  }

  private int link(int v, int u) {
    return order * k + arcs + arcs * k + graph.arc(Math.min(v, u), Math.max(v, u)) + 1;
  }

  @Override
  public int variables() {
    return order * k + arcs + arcs * k + (claim.requiresInner() ? arcs : 0);
  }

  @Override
  public void forEachClause(Consumer<int[]> sink) {
    fixed(sink);
    argument.cuts().forEach(cut -> cut(cut, sink));
    argument.cycles().forEach(cycle -> cycle(cycle, sink));
  }

  /** All but the listed cuts and cycles. */
  void fixed(Consumer<int[]> sink) {
    for (int i = 0; i < argument.order().length; i++) {
      for (int c = i + 1; c < k; c++) {
        sink.accept(new int[] {-colour(argument.order()[i], c)});
      }
    }
    for (int v = 0; v < order; v++) {
      vertex(v, sink);
    }
    for (int c = 0; c < claim.inner().size(); c++) {
      for (long v : new TreeSet<>(claim.inner().get(c))) {
        required((int) v, c, sink);
      }
    }
  }

  private void vertex(int v, Consumer<int[]> sink) {
    oneColour(v, sink);
    for (int c = 0; c < k; c++) {
      int[] placed = new int[graph.degree(v) + 1];
      placed[0] = colour(v, c);
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        placed[arc - graph.firstArc(v) + 1] = hangs(arc, c);
        sink.accept(new int[] {-hangs(arc, c), owns(arc)});
        sink.accept(new int[] {-hangs(arc, c), colour(graph.head(arc), c)});
      }
      sink.accept(placed);
    }
    arcsOf(v)
        .filter(arc -> graph.head(arc) < v)
        .forEach(arc -> sink.accept(new int[] {-owns(arc), -owns(reverse(v, arc))}));
    if (graph.degree(v) < order - 1) {
      cut(arcsOf(v).map(graph::head).toArray(), sink);
    }
  }

  /** It has two edges in its tree: links, or those of vertices that hang on it and on no other. */
  private void required(int v, int c, Consumer<int[]> sink) {
    sink.accept(new int[] {colour(v, c)});
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      int u = graph.head(arc);
      int back = reverse(v, arc);
      sink.accept(new int[] {-link(v, u), colour(u, c)});
      sink.accept(new int[] {-hangs(back, c), -colour(u, c)});
      arcsOf(u)
          .filter(other -> other != back)
          .forEach(other -> sink.accept(new int[] {-hangs(back, c), -hangs(other, c)}));
    }
    twoEdges(v, arc -> IntStream.of(link(v, graph.head(arc)), hangs(reverse(v, arc), c)), sink);
  }

  void cut(int[] cut, Consumer<int[]> sink) {
    for (int c = 0; c < k; c++) {
      int tree = c;
      sink.accept(Arrays.stream(cut).map(v -> colour(v, tree)).toArray());
    }
  }

  void cycle(int[] cycle, Consumer<int[]> sink) {
    sink.accept(
        IntStream.range(0, cycle.length)
            .map(i -> -link(cycle[i], cycle[(i + 1) % cycle.length]))
            .toArray());
  }
}
