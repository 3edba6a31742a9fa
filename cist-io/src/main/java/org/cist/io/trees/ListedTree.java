package org.cist.io.trees;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cist.core.InvalidTreesException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.TreeShape;
import org.cist.core.internal.Forests;

/** The edges that a file gives for one tree, loops and repeats included, with their lines. */
final class ListedTree {
  /** The components, the ends and a {@link TreeShape}. */
  private static final int BYTES_PER_VERTEX = 32;

  private final String file;
  private final boolean mayOmitRows;
  private int[] ends = new int[8];
  private int[] lines = new int[4];
  private int count;

  private ListedTree(String file, boolean mayOmitRows) {
    this.file = file;
    this.mayOmitRows = mayOmitRows;
  }

  /** Each edge comes once, or each comes once in either direction. */
  static ListedTree ofTable(String file) {
    return new ListedTree(file, false);
  }

  /** As a table, or as adjacency lists in which some vertices have no list. */
  static ListedTree ofGraph(String file) {
    return new ListedTree(file, true);
  }

  /** Takes 0 for an unknown line. */
  void add(int u, int v, int line) {
    if (count == lines.length) {
      ends = Arrays.copyOf(ends, 4 * count);
      lines = Arrays.copyOf(lines, 2 * count);
    }
    ends[2 * count] = u;
    ends[2 * count + 1] = v;
    lines[count++] = line;
  }

  int size() {
    return count;
  }

  int source(int edge) {
    return ends[2 * edge];
  }

  String place(int edge) {
    return lines[edge] == 0 ? file : file + ", line " + lines[edge];
  }

  /**
   * The edges as a spanning tree of a graph.
   *
   * @param name what the message calls this tree
   * @throws InvalidTreesException at the first edge that no such tree can have
   */
  Tree spanning(Network network, String name) {
    int order = network.order();
    if (2L * count < order && order > 1) {
      throw apart(network, name, Math.max(1, firstUnlisted()));
    }
    Limits.requireHeap("a tree of " + network.name(), (long) BYTES_PER_VERTEX * order);
    BitSet mirrored = mirrored();
    int[] component = IntStream.range(0, order).toArray();
    for (int edge = mirrored.nextClearBit(0);
        edge < count;
        edge = mirrored.nextClearBit(edge + 1)) {
      int u = ends[2 * edge];
      int v = ends[2 * edge + 1];
      if (u == v
          || !network.adjacent(u, v)
          || Forests.root(component, u) == Forests.root(component, v)) {
        throw new InvalidTreesException(
            place(edge) + ": " + name + " " + fault(network, edge, mirrored));
      }
      component[Forests.root(component, u)] = Forests.root(component, v);
    }
    for (int v = 1; v < order; v++) {
      if (Forests.root(component, v) != Forests.root(component, 0)) {
        throw apart(network, name, v);
      }
    }
    return TreeShape.ofEdges(
        order,
        IntStream.range(0, 2 * count)
            .filter(end -> !mirrored.get(end / 2))
            .map(end -> ends[end])
            .toArray());
  }

  /** The least vertex that is on no edge. It takes no memory for the graph's size. */
  private int firstUnlisted() {
    BitSet listed = new BitSet();
    Arrays.stream(ends, 0, 2 * count).filter(v -> v <= 2L * count).forEach(listed::set);
    return listed.nextClearBit(0);
  }

  private InvalidTreesException apart(Network network, String name, int vertex) {
    return new InvalidTreesException(
        "%s: %s has no path from %s to %s"
            .formatted(file, name, network.label(0), network.label(vertex)));
  }

  /** The second listings, if the edges are listed at both ends, as in a matrix; otherwise none. */
  private BitSet mirrored() {
    long[] arcs =
        IntStream.range(0, count)
            .mapToLong(i -> arc(ends[2 * i], ends[2 * i + 1]))
            .sorted()
            .toArray();
    BitSet sources = new BitSet();
    IntStream.range(0, count).map(this::source).forEach(sources::set);
    BitSet mirrored = new BitSet();
    for (int edge = 0; edge < count; edge++) {
      int u = ends[2 * edge];
      int v = ends[2 * edge + 1];
      boolean paired = Arrays.binarySearch(arcs, arc(v, u)) >= 0;
      boolean repeat = edge > 0 && arcs[edge] == arcs[edge - 1];
      if (repeat || (!paired && (!mayOmitRows || sources.get(v)))) {
        return new BitSet();
      }
      mirrored.set(edge, paired && u > v);
    }
    return mirrored;
  }

  private static long arc(int from, int to) {
    return (long) from << 32 | to;
  }

  private String fault(Network network, int edge, BitSet mirrored) {
    int u = ends[2 * edge];
    int v = ends[2 * edge + 1];
    String named = network.label(u) + "-" + network.label(v);
    if (u == v) {
      return "has the loop " + named;
    }
    if (!network.adjacent(u, v)) {
      return "uses " + named + ", which is not an edge of the graph";
    }
    return IntStream.range(0, 2 * edge)
            .filter(end -> !mirrored.get(end / 2))
            .anyMatch(end -> ends[end] == u && ends[end ^ 1] == v)
        ? "has the edge " + named + " twice"
        : "has a cycle through the edge " + named;
  }
}
