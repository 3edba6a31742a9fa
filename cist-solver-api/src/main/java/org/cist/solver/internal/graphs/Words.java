package org.cist.solver.internal.graphs;

import java.util.Arrays;
import org.cist.core.Network;

/** Graphs of up to 32 vertices with each set of vertices in one machine word. */
public final class Words {
  /** The most vertices. */
  public static final int MAX_ORDER = Integer.SIZE;

  private Words() {}

  /** Each vertex's neighbours as a bit mask. */
  public static int[] neighbours(Network graph) {
    int[] neighbours = new int[graph.order()];
    for (int v = 0; v < neighbours.length; v++) {
      for (int port = graph.degree(v) - 1; port >= 0; port--) {
        neighbours[v] |= 1 << graph.neighbour(v, port);
      }
    }
    return neighbours;
  }

  /**
   * The least diameter of a spanning tree, or 0 if there is none. Balls grow round all vertices
   * until one holds the graph, or the two at the ends of an edge do.
   */
  public static int leastTreeDiameter(int[] neighbours) {
    int order = neighbours.length;
    int all = -1 >>> (Integer.SIZE - order);
    int[] balls = new int[order];
    Arrays.setAll(balls, v -> 1 << v);
    for (int radius = 0; radius < order; radius++) {
      int[] grown = balls.clone();
      boolean byEdge = false;
      for (int v = 0; v < order; v++) {
        if (balls[v] == all) {
          return 2 * radius;
        }
        for (int rest = neighbours[v]; rest != 0; rest &= rest - 1) {
          int other = balls[Integer.numberOfTrailingZeros(rest)];
          byEdge |= (balls[v] | other) == all;
          grown[v] |= other;
        }
      }
      if (byEdge) {
        return 2 * radius + 1;
      }
      balls = grown;
    }
    return 0;
  }
}
