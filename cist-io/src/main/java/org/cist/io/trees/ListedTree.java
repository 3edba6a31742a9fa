package org.cist.io.trees;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cist.core.InvalidTreesException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.TreeShape;

/** The edges that a file gives for one tree, loops and repeats included, with their lines. */
final class ListedTree {
  /** The components, the ends and a {@link TreeShape}. */
  private static final int BYTES_PER_VERTEX = 32;

  private final String file;
  private int[] ends = new int[8];
  private int[] lines = new int[4];
  private int count;

  ListedTree(String file) {
    this.file = file;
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
    Limits.requireHeap("a tree of " + network.name(), (long) BYTES_PER_VERTEX * order);
    int[] component = IntStream.range(0, order).toArray();
    for (int edge = 0; edge < count; edge++) {
      int u = ends[2 * edge];
      int v = ends[2 * edge + 1];
      if (u == v || !network.adjacent(u, v) || find(component, u) == find(component, v)) {
        throw new InvalidTreesException(place(edge) + ": " + name + " " + fault(network, edge));
      }
      component[find(component, u)] = find(component, v);
    }
    for (int v = 1; v < order; v++) {
      if (find(component, v) != find(component, 0)) {
        throw new InvalidTreesException(
            "%s: %s has no path from %s to %s"
                .formatted(file, name, network.label(0), network.label(v)));
      }
    }
    return TreeShape.ofEdges(order, Arrays.copyOf(ends, 2 * count));
  }

  private String fault(Network network, int edge) {
    int u = ends[2 * edge];
    int v = ends[2 * edge + 1];
    String named = network.label(u) + "-" + network.label(v);
    if (u == v) {
      return "has the loop " + named;
    }
    if (!network.adjacent(u, v)) {
      return "uses " + named + ", which is not an edge of the graph";
    }
    return IntStream.range(0, 2 * edge).anyMatch(end -> ends[end] == u && ends[end ^ 1] == v)
        ? "has the edge " + named + " twice"
        : "has a cycle through the edge " + named;
  }

  /** With path halving. */
  private static int find(int[] component, int vertex) {
    int v = vertex;
    while (component[v] != v) {
      component[v] = component[component[v]];
      v = component[v];
    }
    return v;
  }
}
