package org.cist.solver.search.internal.annealing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cist.solver.internal.graphs.Distances;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * Gives the vertices farthest from a tree's roots a shortest path in that tree's colour. Near the
 * lower bound they need one, and single moves do not find it, since no part of it pays until all is
 * there. The paths are then held while annealing mends what they broke.
 */
public final class PathSeeding {
  private static final int BLOCKED = Integer.MAX_VALUE / 2;

  private final Instance graph;
  private final int[] colours;
  private final BitSet held = new BitSet();

  private PathSeeding(Instance graph, int[] colours) {
    this.graph = graph;
    this.colours = colours;
  }

  /**
   * Recolours paths to the vertices at least {@code distance} from the roots, and returns them with
   * the roots.
   */
  public static BitSet seed(Instance graph, int[] colours, int[][] roots, int distance, Work work) {
    PathSeeding seeding = new PathSeeding(graph, colours);
    Arrays.stream(roots).flatMapToInt(Arrays::stream).forEach(seeding.held::set);
    for (int colour = 0; colour < graph.k; colour++) {
      int[] from = Distances.from(graph.graph, roots[colour]);
      int[] far = IntStream.range(0, graph.order).filter(v -> from[v] >= distance).toArray();
      int[] nearFirst =
          IntStream.range(0, graph.order)
              .boxed()
              .sorted(Comparator.comparingInt(v -> from[v]))
              .mapToInt(v -> v)
              .toArray();
      for (int i = 0; i < far.length && far.length <= Tuning.MOST_SEEDED_PATHS; i++) {
        seeding.seed(colour, far[i], from, nearFirst);
        work.add(graph.heads.length);
      }
    }
    return seeding.held;
  }

  /** Takes the shortest path with the fewest vertices of other colours. */
  private void seed(int colour, int target, int[] distance, int[] nearFirst) {
    int[] price = new int[graph.order];
    int[] previous = new int[graph.order];
    for (int v : nearFirst) {
      price[v] = distance[v] == 0 ? 0 : BLOCKED;
      for (int arc = graph.first[v]; arc < graph.first[v + 1]; arc++) {
        int u = graph.heads[arc];
        int step =
            colours[u] == colour
                ? 0
                : held.get(u) || graph.required[u] != Instance.FREE ? BLOCKED : 1;
        if (distance[u] < distance[v] && price[u] + step < price[v]) {
          price[v] = price[u] + step;
          previous[v] = u;
        }
      }
    }
    for (int v = target; price[target] < BLOCKED && distance[v] > 0; v = previous[v]) {
      colours[previous[v]] = colour;
      held.set(previous[v]);
    }
  }
}
