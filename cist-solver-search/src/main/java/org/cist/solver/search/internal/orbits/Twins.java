package org.cist.solver.search.internal.orbits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.Symmetries;

/**
 * The classes of vertices with the same neighbours, apart from each other. Any exchange within a
 * class is an automorphism, so the powers of a random automorphism fix many vertices. Those that
 * keep each vertex's rank in its class do not, and nor does turning all classes at once.
 *
 * @param ranks each vertex's place in its class, from 0
 * @param turn the automorphism that takes each vertex to the next of its class, if there are twins
 */
record Twins(int[] ranks, Optional<int[]> turn) {

  static Twins of(StoredNetwork graph) {
    int order = graph.order();
    long[] keys = new SplittableRandom(0).longs(order).toArray();
    int[] ranks = new int[order];
    int[] turn = new int[order];
    Map<Long, Integer> latest = new HashMap<>();
    for (int v = 0; v < order; v++) {
      long around = 0;
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        around += keys[graph.head(arc)];
      }
      Integer apart = latest.put(around, v);
      Integer adjacent = latest.put(around + keys[v], v);
      Integer twin = apart == null ? adjacent : apart;
      turn[v] = v;
      if (twin != null) {
        ranks[v] = ranks[twin] + 1;
        turn[v] = turn[twin];
        turn[twin] = v;
      }
    }
    return Arrays.stream(ranks).anyMatch(rank -> rank > 0) && Symmetries.isAutomorphism(graph, turn)
        ? new Twins(ranks, Optional.of(turn))
        : none(order);
  }

  static Twins none(int order) {
    return new Twins(new int[order], Optional.empty());
  }
}
