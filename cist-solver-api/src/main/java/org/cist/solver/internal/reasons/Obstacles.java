package org.cist.solver.internal.reasons;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.RegularBipartite;
import org.cist.core.refutation.Argument;
import org.cist.solver.internal.graphs.Distances;
import org.cist.solver.internal.graphs.Words;

/** Quick reasons why a graph has no k CIST. Each takes linear time; finding none proves nothing. */
public final class Obstacles {
  /** The most edges with which a partition is looked for. */
  private static final int PARTITION_EDGES = 100_000;

  /** The same for a family, whose edges are seldom spread so unevenly that a partition helps. */
  private static final int FAMILY_PARTITION_EDGES = 2_000;

  /** The steps for each edge after which the pebble game is cut short. */
  private static final long PARTITION_STEPS = 64;

  private Obstacles() {}

  /** The first reason that holds, in the user's vertex names. */
  public static Optional<Obstacle> find(Network network, int k) {
    if (network.lastVertex() == 0) {
      return Optional.empty();
    }
    Optional<Obstacle> tooFewEdges = edgeCount(network, k);
    if (network.lastVertex() >= Limits.MAX_VERTICES
        || network.edgeCount().longValueExact() > Limits.MAX_EDGES) {
      return tooFewEdges.or(() -> innerVertexFormula(network, k));
    }
    StoredNetwork graph = StoredNetwork.of(network);
    int[] distance = Distances.from(graph, 0);
    int far = Distances.farthest(distance);
    if (distance[far] == Distances.UNREACHABLE) {
      return Obstacle.of(
          "the graph is disconnected: no path joins "
              + network.label(0)
              + " and "
              + network.label(far),
          new Argument.Cut(new int[0]));
    }
    if (k == 1) {
      return Optional.empty();
    }
    return tooFewEdges
        .or(() -> lowDegree(network, graph, k))
        .or(() -> cutVertex(network, graph))
        .or(() -> innerVertexCount(graph, distance, k))
        .or(() -> graph.order() > Words.MAX_ORDER ? partition(network, k) : Optional.empty());
  }

  /** k edge-disjoint spanning trees have k(N - 1) edges. This needs no stored graph. */
  private static Optional<Obstacle> edgeCount(Network network, int k) {
    BigInteger needed = BigInteger.valueOf(network.lastVertex()).multiply(BigInteger.valueOf(k));
    if (needed.compareTo(network.edgeCount()) <= 0) {
      return Optional.empty();
    }
    return Obstacle.of(
        k
            + " edge-disjoint spanning trees need "
            + digits(needed)
            + " edges, but the graph has "
            + digits(network.edgeCount()),
        new Argument.Edges());
  }

  /** A census gives this reason for many graphs, and a BigInteger is slow to print. */
  private static String digits(BigInteger number) {
    return number.bitLength() < Long.SIZE ? Long.toString(number.longValue()) : number.toString();
  }

  /**
   * The edge count of Tutte and Nash-Williams, between the parts of a partition, in a graph of at
   * least k(N - 1) edges. {@link #find} leaves it out on a tiny graph, which mostly has trees that
   * are found as fast.
   */
  public static Optional<Obstacle> partition(Network network, int k) {
    long edges = network.edgeCount().longValueExact();
    if (edges > (network.family().isPresent() ? FAMILY_PARTITION_EDGES : PARTITION_EDGES)) {
      return Optional.empty();
    }
    Argument.Partition best =
        PebbleGame.play(StoredNetwork.of(network), k, steps -> steps < PARTITION_STEPS * edges);
    if (best.links() == 0) {
      return Optional.empty();
    }
    long parts = Arrays.stream(best.parts()).max().orElseThrow() + 1L;
    return Obstacle.of(
        "the vertices fall into "
            + parts
            + " parts with "
            + (k * (parts - 1) - best.links())
            + " edges between them, where "
            + k
            + " edge-disjoint spanning trees need "
            + k * (parts - 1),
        best);
  }

  private static Optional<Obstacle> lowDegree(Network network, StoredNetwork graph, int k) {
    for (int v = 0; v < graph.order(); v++) {
      if (graph.degree(v) < k) {
        return Obstacle.of(
            "vertex "
                + network.label(v)
                + " has degree "
                + graph.degree(v)
                + ", but each of the "
                + k
                + " trees needs its own edge there",
            new Argument.Degree(v));
      }
    }
    return Optional.empty();
  }

  /** Hopcroft and Tarjan's low points, with an explicit stack; JGraphT's inspector recurses. */
  private static Optional<Obstacle> cutVertex(Network network, StoredNetwork graph) {
    int order = graph.order();
    int[] entered = new int[order];
    int[] low = new int[order];
    int[] stack = new int[order];
    int[] scanned = new int[order];
    int time = 1;
    int top = 0;
    entered[0] = time;
    while (true) {
      int v = stack[top];
      if (scanned[v] < graph.degree(v)) {
        int u = graph.head(graph.firstArc(v) + scanned[v]++);
        if (entered[u] == 0) {
          entered[u] = ++time;
          low[u] = time;
          stack[++top] = u;
        } else {
          low[v] = Math.min(low[v], entered[u]);
        }
        continue;
      }
      int parent = stack[--top];
      if (top == 0 ? time < order : low[v] >= entered[parent]) {
        return Obstacle.of(
            "vertex "
                + network.label(parent)
                + " is a cut vertex, so it would be inner in every tree",
            new Argument.Cut(new int[] {parent}));
      }
      if (top == 0) {
        return Optional.empty();
      }
      low[parent] = Math.min(low[parent], low[v]);
    }
  }

  /**
   * An inner vertex leaves an edge to each other tree, so its degree in its own exceeds a leaf's by
   * at most d - k. A tree's degrees exceed those of N leaves by N - 2 in all; on one side of a
   * bipartite graph they exceed them by the size of the other side less one.
   */
  private static Optional<Obstacle> innerVertexCount(StoredNetwork graph, int[] distance, int k) {
    int order = graph.order();
    int[] size = new int[2];
    int[] degree = new int[2];
    boolean bipartite = true;
    for (int v = 0; v < order; v++) {
      int side = distance[v] & 1;
      size[side]++;
      degree[side] = Math.max(degree[side], graph.degree(v));
      for (int arc = graph.firstArc(v); bipartite && arc < graph.firstArc(v + 1); arc++) {
        bipartite = (distance[graph.head(arc)] & 1) != side;
      }
    }
    if (!bipartite) {
      return shortage(k, order - 2, Math.max(degree[0], degree[1]), order, OptionalLong.empty());
    }
    return shortage(k, size[1] - 1, degree[0], size[0], OptionalLong.of(0))
        .or(() -> shortage(k, size[0] - 1, degree[1], size[1], OptionalLong.of(graph.head(0))));
  }

  /** The same count with no stored graph. Enough edges imply a degree of at least k. */
  private static Optional<Obstacle> innerVertexFormula(Network network, int k) {
    long side = network.lastVertex() / 2 + 1;
    return k > 1 && network instanceof RegularBipartite
        ? shortage(k, side - 1, network.degree(0), side, OptionalLong.of(0))
        : Optional.empty();
  }

  private static Optional<Obstacle> shortage(
      int k, long excess, int degree, long vertices, OptionalLong side) {
    String where = side.isPresent() ? " on one side of this bipartite graph" : "";
    if (excess > 0 && degree == k) {
      return Obstacle.of(
          "by counting, each tree needs an inner vertex"
              + where
              + ", but no degree there is above "
              + k,
          new Argument.Count(side));
    }
    long each = excess > 0 ? (excess + degree - k - 1) / (degree - k) : 0;
    if (each * k <= vertices) {
      return Optional.empty();
    }
    return Obstacle.of(
        "by counting, each of the "
            + k
            + " trees needs "
            + each
            + " inner vertices"
            + where
            + ", "
            + each * k
            + " in all, but there are only "
            + vertices,
        new Argument.Count(side));
  }
}
