package org.cist.routing;

import org.cist.core.StoredNetwork;

/** Distances in a graph, by searching from both ends. For one thread. */
final class ShortestPaths {
  private final StoredNetwork graph;

  /** For each vertex, the last search that reached it: an even number, or one more from the end. */
  private final long[] mark;

  private final int[][] queues;
  private final int[] next = new int[2];
  private final int[] size = new int[2];
  private long search;

  ShortestPaths(StoredNetwork graph) {
    this.graph = graph;
    mark = new long[graph.order()];
    queues = new int[2][graph.order()];
  }

  /** The distance between two different vertices, or 0 if no path joins them. */
  int between(int from, int to) {
    search += 2;
    for (int side = 0; side < 2; side++) {
      queues[side][0] = side == 0 ? from : to;
      mark[queues[side][0]] = search + side;
      next[side] = 0;
      size[side] = 1;
    }
    int distance = 1;
    while (!meets(size[0] - next[0] <= size[1] - next[1] ? 0 : 1)) {
      if (next[0] == size[0] || next[1] == size[1]) {
        return 0;
      }
      distance++;
    }
    return distance;
  }

  /** Takes one side a level further. */
  private boolean meets(int side) {
    int[] queue = queues[side];
    int end = size[side];
    int queued = end;
    for (int i = next[side]; i < end; i++) {
      for (int arc = graph.firstArc(queue[i]), last = graph.firstArc(queue[i] + 1);
          arc < last;
          arc++) {
        int u = graph.head(arc);
        if (mark[u] < search) {
          mark[u] = search + side;
          queue[queued++] = u;
        } else if (mark[u] != search + side) {
          return true;
        }
      }
    }
    next[side] = end;
    size[side] = queued;
    return false;
  }
}
