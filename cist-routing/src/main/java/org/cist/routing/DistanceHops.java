package org.cist.routing;

import java.util.Arrays;
import org.cist.core.StoredNetwork;

/** The hops of {@link Scheme#SHORTEST} and {@link Scheme#LFA}. */
final class DistanceHops implements Hops {
  private static final int FAR = Integer.MAX_VALUE;

  private final StoredNetwork graph;
  private final boolean alternates;

  /** To the destination. No packet gets farther than its source, so the search ends there. */
  private final int[] distance;

  private final int[] queue;
  private int reached;

  /** The distance of the neighbours that are being tried, and the arc to look at next. */
  private int wanted;

  private int arc;

  DistanceHops(StoredNetwork graph, boolean alternates) {
    this.graph = graph;
    this.alternates = alternates;
    queue = new int[graph.order()];
    distance = new int[graph.order()];
    Arrays.fill(distance, FAR);
  }

  @Override
  public void address(long source, long destination) {
    for (int i = 0; i < reached; i++) {
      distance[queue[i]] = FAR;
    }
    queue[0] = (int) destination;
    distance[queue[0]] = 0;
    reached = 1;
    for (int i = 0; i < reached && distance[queue[i]] < distance[(int) source]; i++) {
      int v = queue[i];
      for (int out = graph.firstArc(v), last = graph.firstArc(v + 1); out < last; out++) {
        int u = graph.head(out);
        if (distance[u] == FAR) {
          distance[u] = distance[v] + 1;
          queue[reached++] = u;
        }
      }
    }
  }

  @Override
  public long first(long at) {
    int v = (int) at;
    return distance[v] == FAR ? NONE : firstAt(v, distance[v] - 1);
  }

  @Override
  public long next(long at) {
    int v = (int) at;
    if (!alternates) {
      return NONE;
    }
    long hop = scan(v);
    return hop == NONE && wanted < distance[v] ? firstAt(v, distance[v]) : hop;
  }

  private long firstAt(int v, int away) {
    wanted = away;
    arc = graph.firstArc(v);
    return scan(v);
  }

  private long scan(int v) {
    while (arc < graph.firstArc(v + 1)) {
      int u = graph.head(arc++);
      if (distance[u] == wanted) {
        return u;
      }
    }
    return NONE;
  }
}
