package org.cist.experiments;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Hints;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.TreeShape;

/**
 * A graph less one link or one vertex. It keeps the names and the hints, and nothing that a family
 * declares. Trees can pass between it and the whole graph.
 */
final class SmallerGraph implements Network {
  private final Network whole;

  /** The ends of the missing link, or twice the missing vertex. */
  private final int one;

  private final int other;
  private final StoredNetwork graph;

  SmallerGraph(Network whole, int one, int other) {
    this.whole = whole;
    this.one = one;
    this.other = other;
    String missing = whole.label(one) + (one == other ? "" : " -- " + whole.label(other));
    StoredNetwork.Builder edges = StoredNetwork.builder(whole.name() + " without " + missing);
    Hints hints = whole.hints();
    List<List<Integer>> added = new ArrayList<>();
    Map<Integer, Hints.Place> places = new HashMap<>();
    for (int v : kept().toArray()) {
      Optional.ofNullable(hints.places().get(v)).ifPresent(place -> places.put(id(v), place));
      for (int port = 0; port < whole.degree(v); port++) {
        int u = (int) whole.neighbour(v, port);
        if (v < u && keeps(u) && !(v == one && u == other)) {
          edges.edge(id(v), id(u));
          if (hints.isAdded(v, u)) {
            added.add(List.of(id(v), id(u)));
          }
        }
      }
    }
    Hints moved =
        hints.isGeographic() ? hints.withGeographicPlaces(places) : hints.withPlaces(places);
    graph = edges.build(kept().mapToObj(whole::label).toList()).withHints(moved.withAdded(added));
  }

  boolean isPartOf(Network network) {
    return whole.equals(network);
  }

  /** The name of the vertex, or the names of the link's ends. */
  Object missing() {
    return one == other ? whole.label(one) : List.of(whole.label(one), whole.label(other));
  }

  boolean keeps(long vertex) {
    return one != other || vertex != one;
  }

  private IntStream kept() {
    return IntStream.range(0, whole.order()).filter(this::keeps);
  }

  /** The id here of a vertex of the whole graph that is kept. */
  int id(long vertex) {
    return (int) vertex - (one == other && vertex > one ? 1 : 0);
  }

  /**
   * What is left of the whole graph's trees, unless one needs the link or leads through the vertex.
   */
  Optional<List<Tree>> surviving(List<TreeShape> trees) {
    if (trees.stream().anyMatch(this::breaks)) {
      return Optional.empty();
    }
    return Optional.of(
        trees.stream()
            .map(tree -> Tree.of(kept().map(v -> id(tree.parent(v))).toArray()))
            .toList());
  }

  private boolean breaks(TreeShape tree) {
    return one == other
        ? tree.isInner(one) || tree.centre() == one
        : tree.parent(one) == other || tree.parent(other) == one;
  }

  /** Its trees in the whole graph, if a missing vertex can hang on an inner vertex of each. */
  Optional<List<TreeShape>> lifted(Cist cist) {
    int[] ids = kept().toArray();
    List<TreeShape> trees = new ArrayList<>();
    for (int i = 0; i < cist.k(); i++) {
      TreeShape tree = cist.shape(i);
      int[] parents = new int[whole.order()];
      kept().forEach(v -> parents[v] = ids[(int) tree.parent(id(v))]);
      if (one == other) {
        parents[one] =
            IntStream.range(0, whole.degree(one))
                .map(port -> (int) whole.neighbour(one, port))
                .filter(u -> tree.isInner(id(u)))
                .findFirst()
                .orElse(one);
        if (parents[one] == one) {
          return Optional.empty();
        }
      }
      trees.add(TreeShape.of(Tree.of(parents), parents.length));
    }
    return Optional.of(trees);
  }

  @Override
  public String name() {
    return graph.name();
  }

  @Override
  public long lastVertex() {
    return graph.lastVertex();
  }

  @Override
  public BigInteger edgeCount() {
    return graph.edgeCount();
  }

  @Override
  public int degree(long vertex) {
    return graph.degree(vertex);
  }

  @Override
  public long neighbour(long vertex, int port) {
    return graph.neighbour(vertex, port);
  }

  @Override
  public boolean adjacent(long u, long v) {
    return graph.adjacent(u, v);
  }

  @Override
  public String label(long vertex) {
    return graph.label(vertex);
  }

  @Override
  public long vertex(String label) {
    return graph.vertex(label);
  }

  @Override
  public Hints hints() {
    return graph.hints();
  }
}
