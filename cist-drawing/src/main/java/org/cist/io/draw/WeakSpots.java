package org.cist.io.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Claim;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.BreadthFirstIterator;

/** A graph without trees. With a refutation, the vertices at fault are marked. */
final class WeakSpots extends Subject {
  private static final Pen LINK = Pen.solid(Colour.GREY, 1);
  private static final Pen BETWEEN_PARTS = Pen.solid(Colour.INK, 1.3);

  /**
   * They differ in shape and lightness. White text needs the square: in DOT it outgrows the others.
   */
  private static final List<Symbol> SYMBOLS =
      List.of(
          new Symbol(Shape.DIAMOND, Colour.TREES.get(4).paled(0.35), Colour.INK),
          new Symbol(Shape.SQUARE, new Colour(0xA32000), Colour.INK),
          new Symbol(Shape.HOUSE, Colour.TREES.get(3), Colour.INK));

  private static final int PLAIN = 0;
  private static final int CUT = 1;
  private static final int BOTH = 2;

  private final Network network;
  private final String title;
  private final Map<Integer, Symbol> marked = new HashMap<>();
  private final List<Legend.Key> keys = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();

  /** Each vertex's part, or nothing if there is no partition. */
  private int[] parts = {};

  WeakSpots(Network network) {
    this.network = network;
    title = network.name();
  }

  /** Takes a graph that is small enough to draw. */
  WeakSpots(CheckedRefutation proof) {
    Claim claim = proof.claim();
    network = claim.network();
    title = proof.toString();
    String why = explain(proof.refutation().argument(), claim.k());
    sentences.add("There are " + claim + ": " + why + ".");
  }

  /** Marks what an argument names, and gives it in words. */
  private String explain(Argument argument, int k) {
    if (argument instanceof Argument.Edges) {
      markWeak(k);
      return String.format(
          Locale.ROOT,
          "they need %,d edges, and the graph has %,d",
          k * network.lastVertex(),
          network.edgeCount());
    }
    if (argument instanceof Argument.Partition partition) {
      markWeak(k);
      parts = partition.parts();
      return String.format(
          Locale.ROOT,
          "the edges between %,d parts of the graph are at least %,d too few",
          Arrays.stream(parts).distinct().count(),
          partition.links());
    }
    if (argument instanceof Argument.Degree degree) {
      int edges = network.degree(degree.vertex());
      mark(PLAIN, "degree " + edges, List.of((int) degree.vertex()));
      return "each tree needs an edge of its own at the marked vertex"
          + (edges < k ? "" : ", and one in which it is inner needs two");
    }
    if (argument instanceof Argument.RequiredTwice twice) {
      mark(PLAIN, "required in two trees", List.of((int) twice.vertex()));
      return "a vertex is inner in one tree at most";
    }
    if (argument instanceof Argument.Cut cut) {
      mark(CUT, cut.vertices().length == 1 ? "cut vertex" : "in the cut", boxed(cut.vertices()));
      return cut.vertices().length == 0
          ? "the graph is disconnected"
          : "each tree needs an inner vertex of its own in a cut that parts the graph";
    }
    if (argument instanceof Argument.Count count) {
      count.side().ifPresent(v -> mark(PLAIN, "the side that is too small", sideOf((int) v)));
      return "the trees need more inner vertices than "
          + (count.side().isPresent() ? "one side of this bipartite graph" : "the graph")
          + " has";
    }
    if (argument instanceof Argument.Distance distance) {
      mark(PLAIN, "far vertex", boxed(distance.farVertices()));
      return "no centre of a tree is near enough to all the marked vertices";
    }
    return "the proof is about the whole graph, and puts no single vertex at fault";
  }

  /** Each of these rules out the trees by itself, and needs a new link. */
  private void markWeak(int k) {
    Set<Integer> cuts =
        k == 1
            ? Set.of()
            : new BiconnectivityInspector<>(JGraphTViews.graph(network)).getCutpoints();
    List<Integer> low =
        IntStream.range(0, network.order()).filter(v -> network.degree(v) < k).boxed().toList();
    mark(PLAIN, "degree below " + k, low.stream().filter(v -> !cuts.contains(v)).toList());
    mark(CUT, "cut vertex", cuts.stream().filter(v -> network.degree(v) >= k).toList());
    mark(BOTH, "cut vertex of degree below " + k, low.stream().filter(cuts::contains).toList());
  }

  private List<Integer> sideOf(int vertex) {
    Graph<Integer, DefaultEdge> graph = JGraphTViews.graph(network);
    BreadthFirstIterator<Integer, DefaultEdge> search = new BreadthFirstIterator<>(graph, vertex);
    List<Integer> reached = new ArrayList<>();
    search.forEachRemaining(reached::add);
    return reached.stream().filter(v -> search.getDepth(v) % 2 == 0).toList();
  }

  private static List<Integer> boxed(int[] vertices) {
    return Arrays.stream(vertices).distinct().boxed().toList();
  }

  private void mark(int look, String meaning, Collection<Integer> vertices) {
    Symbol symbol = SYMBOLS.get(look);
    vertices.forEach(v -> marked.put(v, symbol));
    if (!vertices.isEmpty()) {
      String count = vertices.size() == 1 ? "" : ", " + vertices.size() + " in all";
      keys.add(new Legend.Key(null, symbol, meaning + count));
    }
  }

  @Override
  Network network() {
    return network;
  }

  @Override
  String title() {
    return title;
  }

  @Override
  Symbol symbolAt(int vertex) {
    return marked.getOrDefault(vertex, Symbol.LEAF);
  }

  @Override
  Optional<Pen> penOf(int u, int v) {
    return parts.length == 0
        ? Optional.of(LINK)
        : Optional.of(BETWEEN_PARTS).filter(pen -> parts[u] != parts[v]);
  }

  @Override
  Legend legend(List<Sketch.Vertex> vertices, List<Picture.Edge> edges) {
    List<Legend.Key> all = new ArrayList<>(keys);
    if (edges.stream().anyMatch(edge -> edge.pen().equals(BETWEEN_PARTS))) {
      all.add(new Legend.Key(BETWEEN_PARTS, null, "edge between parts"));
    }
    all.addAll(edgeKeys(edges, "edge within a part"));
    return new Legend(all, sentences);
  }
}
