package org.cist.solver.internal.reasons;

import java.util.Arrays;
import java.util.function.LongPredicate;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.Forests;
import org.cist.core.refutation.Argument;
import org.cist.solver.internal.graphs.Distances;

/**
 * Finds the partition of the vertices that lacks most edges for k edge-disjoint spanning trees, by
 * the (k,k) pebble game.
 *
 * <p>Each part has k pebbles. An edge is accepted if k + 1 of them can be brought to its ends; it
 * then takes one, and points away from that end. A pebble moves by reversing a path that leads to
 * it. If none is in reach, the parts in reach hold k spanning trees of their own, and become one.
 */
public final class PebbleGame {
  private static final int NONE = -1;

  private final StoredNetwork graph;
  private final int k;

  /** A union-find link for each vertex. The other arrays are read at the head of a part. */
  private final int[] link;

  /** The edges that point away from part p lead to {@code out[p * k]} and on. */
  private final int[] out;

  private final int[] outDegree;
  private final long[] seenIn;
  private final int[] cameBy;
  private final int[] queue;
  private long search;
  private long steps;

  private PebbleGame(StoredNetwork graph, int k) {
    this.graph = graph;
    this.k = k;
    int order = graph.order();
    link = new int[order];
    Arrays.setAll(link, v -> v);
    out = new int[order * k];
    outDegree = new int[order];
    seenIn = new long[order];
    cameBy = new int[order];
    queue = new int[order];
  }

  /**
   * The best partition, whose links are 0 if it proves nothing. A game that is cut short gives a
   * true bound too, but perhaps a lower one.
   *
   * @param k at most 2^31 divided by the number of vertices
   * @param goOn is told the steps so far, before each vertex and each search for pebbles
   */
  public static Argument.Partition play(StoredNetwork graph, int k, LongPredicate goOn) {
    return on(graph, k, goOn).partition();
  }

  /** As {@link #play}, but gives the game, which can take further edges. */
  public static PebbleGame on(StoredNetwork graph, int k, LongPredicate goOn) {
    PebbleGame game = new PebbleGame(graph, k);
    boolean[] entered = new boolean[graph.order()];
    // In this order most parts grow by a vertex at a time, which keeps the searches short.
    for (int v : Distances.breadthFirst(graph)) {
      if (!goOn.test(game.steps)) {
        break;
      }
      game.enter(v, entered, goOn);
    }
    return game;
  }

  /** The edges that its searches have looked at. */
  public long steps() {
    return steps;
  }

  /** Whether two vertices lie in one part, so that no edge between them is accepted. */
  public boolean joins(int u, int v) {
    return Forests.root(link, u) == Forests.root(link, v);
  }

  /** Offers a further edge, and says whether the edges so far and it fit into k forests. */
  public boolean accepts(int u, int v) {
    return !joins(u, v) && offer(Forests.root(link, u), Forests.root(link, v));
  }

  private void enter(int v, boolean[] entered, LongPredicate goOn) {
    int edges = 0;
    for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
      int u = graph.head(arc);
      if (entered[u] && edges++ < k) {
        // A new vertex's first k edges are always accepted.
        point(v, u);
      } else if (entered[u] && Forests.root(link, u) != Forests.root(link, v) && goOn.test(steps)) {
        offer(Forests.root(link, u), Forests.root(link, v));
      }
    }
    entered[v] = true;
  }

  private boolean offer(int a, int b) {
    while (outDegree[a] + outDegree[b] >= k) {
      if (!fetchPebble(a, b)) {
        return false;
      }
    }
    point(a, b);
    return true;
  }

  private void point(int from, int to) {
    out[from * k + outDegree[from]++] = to;
  }

  /** Brings a pebble from another part to a or b, or else merges all that they reach. */
  private boolean fetchPebble(int a, int b) {
    search++;
    int size = 0;
    for (int end : new int[] {a, b}) {
      seenIn[end] = search;
      cameBy[end] = NONE;
      queue[size++] = end;
    }
    for (int next = 0; next < size; next++) {
      int from = queue[next];
      steps += outDegree[from];
      for (int edge = from * k; edge < from * k + outDegree[from]; edge++) {
        int to = Forests.root(link, out[edge]);
        if (seenIn[to] != search) {
          seenIn[to] = search;
          cameBy[to] = edge;
          queue[size++] = to;
          if (outDegree[to] < k) {
            reverse(to);
            return true;
          }
        }
      }
    }
    for (int i = 0; i < size; i++) {
      link[queue[i]] = a;
    }
    outDegree[a] = 0;
    return false;
  }

  private void reverse(int end) {
    for (int to = end; cameBy[to] != NONE; to = cameBy[to] / k) {
      int from = cameBy[to] / k;
      out[cameBy[to]] = out[from * k + --outDegree[from]];
      point(to, from);
    }
  }

  /** The parts so far, with the edges that the graph lacks between them. */
  public Argument.Partition partition() {
    int[] parts = new int[link.length];
    int count = 0;
    for (int v = 0; v < parts.length; v++) {
      parts[v] = link[v] == v ? count++ : NONE;
    }
    long lacking = k * (count - 1L);
    for (int v = 0; v < parts.length; v++) {
      parts[v] = parts[Forests.root(link, v)];
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1) && graph.head(arc) < v; arc++) {
        lacking -= parts[graph.head(arc)] == parts[v] ? 0 : 1;
      }
    }
    return new Argument.Partition(parts, Math.max(0, lacking));
  }
}
