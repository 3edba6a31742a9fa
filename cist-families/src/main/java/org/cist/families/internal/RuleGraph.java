package org.cist.families.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.cist.core.Family;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;

/**
 * A graph given by its size and a rule for the neighbours of a vertex. Those are listed when they
 * are first asked for, so an operator can refuse a size before anything is built.
 */
abstract class RuleGraph implements Network {
  /** Up to here a double counts exactly. */
  private static final double EXACT = 1e15;

  /** An array's header and padding, and the reference to it. */
  private static final long BYTES_PER_VERTEX = 24;

  private final String family;
  private final String name;
  private final int order;
  private final long edges;
  private final Lazy<AtomicReferenceArray<int[]>> rows = new Lazy<>(this::noRows);

  /** The counts are doubles so that a formula cannot overflow. The edges are the distinct ones. */
  RuleGraph(Family family, String arguments, double order, double edges) {
    this.family = family.id();
    this.name = family.id() + ":" + arguments;
    if (order > EXACT) {
      throw new InputException(
          "%s: over 10^15 vertices is past the limit of %,d", name, Limits.MAX_VERTICES);
    }
    Limits.requireStorable(name, (long) order, (long) edges);
    this.order = (int) order;
    this.edges = (long) edges;
  }

  /** Refuses a graph that has at least so many edges, if they are too many. */
  static void requireRoomFor(String name, double edges) {
    if (edges > Limits.MAX_EDGES) {
      throw new InputException("%s: its edges are past the limit of %,d", name, Limits.MAX_EDGES);
    }
  }

  /** The neighbours of a vertex in any graph. */
  static IntStream neighbours(Network graph, int vertex) {
    return IntStream.range(0, graph.degree(vertex))
        .map(port -> (int) graph.neighbour(vertex, port));
  }

  /** The neighbours of a vertex, in any order. Loops and repeats are dropped. */
  abstract IntStream around(int vertex);

  private AtomicReferenceArray<int[]> noRows() {
    Limits.requireHeap("making " + name, BYTES_PER_VERTEX * order + 8 * edges);
    return new AtomicReferenceArray<>(order);
  }

  private int[] row(long vertex) {
    int v = (int) vertex;
    int[] row = rows.get().get(v);
    if (row == null) {
      row = around(v).toArray();
      Arrays.sort(row);
      int kept = 0;
      for (int u : row) {
        if (u != v && (kept == 0 || row[kept - 1] != u)) {
          row[kept++] = u;
        }
      }
      row = kept == row.length ? row : Arrays.copyOf(row, kept);
      rows.get().set(v, row);
    }
    return row;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Optional<String> family() {
    return Optional.of(family);
  }

  @Override
  public final long lastVertex() {
    return order - 1L;
  }

  @Override
  public final BigInteger edgeCount() {
    return BigInteger.valueOf(edges);
  }

  @Override
  public int degree(long vertex) {
    return row(vertex).length;
  }

  @Override
  public final long neighbour(long vertex, int port) {
    return row(vertex)[port];
  }

  @Override
  public final boolean adjacent(long u, long v) {
    return Arrays.binarySearch(row(u), (int) v) >= 0;
  }

  @Override
  public long vertex(String label) {
    int[] named = IntStream.range(0, order).filter(v -> label(v).equals(label)).limit(2).toArray();
    if (named.length > 1) {
      throw new InputException(
          "%s has several vertices named '%s'; give them distinct names", name, label);
    }
    if (named.length == 1) {
      return named[0];
    }
    if (IntStream.range(0, order).allMatch(v -> label(v).equals(Integer.toString(v)))) {
      return Network.super.vertex(label);
    }
    List<String> first = IntStream.range(0, Math.min(5, order)).mapToObj(this::label).toList();
    throw new InputException("%s has no vertex '%s'; its names start with %s", name, label, first);
  }
}
