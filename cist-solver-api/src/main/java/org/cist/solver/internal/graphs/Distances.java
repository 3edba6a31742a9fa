package org.cist.solver.internal.graphs;

import java.util.Arrays;
import org.cist.core.StoredNetwork;

/** Breadth-first distances in a stored graph. */
public final class Distances {
  /** The distance of a vertex in another component. */
  public static final int UNREACHABLE = Integer.MAX_VALUE;

  private Distances() {}

  /** Each vertex's distance from the nearest source. */
  public static int[] from(StoredNetwork graph, int... sources) {
    int[] distance = new int[graph.order()];
    Arrays.fill(distance, UNREACHABLE);
    int[] queue = new int[distance.length];
    int queued = 0;
    for (int source : sources) {
      if (distance[source] != 0) {
        distance[source] = 0;
        queue[queued++] = source;
      }
    }
    for (int next = 0; next < queued; next++) {
      int v = queue[next];
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int u = graph.head(arc);
        if (distance[u] == UNREACHABLE) {
          distance[u] = distance[v] + 1;
          queue[queued++] = u;
        }
      }
    }
    return distance;
  }

  /** All vertices, each component in breadth-first order. */
  public static int[] breadthFirst(StoredNetwork graph) {
    int[] order = new int[graph.order()];
    boolean[] seen = new boolean[order.length];
    for (int start = 0, next = 0, size = 0; start < order.length; start++) {
      if (!seen[start]) {
        seen[start] = true;
        order[size++] = start;
      }
      for (; next < size; next++) {
        for (int arc = graph.firstArc(order[next]); arc < graph.firstArc(order[next] + 1); arc++) {
          if (!seen[graph.head(arc)]) {
            seen[graph.head(arc)] = true;
            order[size++] = graph.head(arc);
          }
        }
      }
    }
    return order;
  }

  /** The first vertex at the greatest distance. */
  public static int farthest(int[] distance) {
    int farthest = 0;
    for (int v = 1; v < distance.length; v++) {
      if (distance[v] > distance[farthest]) {
        farthest = v;
      }
    }
    return farthest;
  }
}
