package org.cist.solver.search.internal.partition;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cist.solver.internal.graphs.Distances;

/** Chooses where the trees of a colouring are rooted: at a vertex, or at both ends of an edge. */
public final class Roots {
  /**
   * About how many arcs the choice for one colour may look at. A small graph gets its true centre,
   * and a large one a few searches, so that rooting stays cheap beside the search.
   */
  private static final long ARCS = 1_000_000;

  private final Instance graph;
  private final int[] colours;
  private final Work work;

  public Roots(Instance graph, int[] colours, Work work) {
    this.graph = graph;
    this.colours = colours;
    this.work = work;
  }

  /** Each vertex's distance from its colour's roots, within that colour. */
  public int[] depths(int[]... roots) {
    int[] depth = new int[graph.order];
    Arrays.fill(depth, Distances.UNREACHABLE);
    int[] queue = new int[graph.order];
    int size = 0;
    for (int[] ends : roots) {
      for (int root : ends) {
        depth[root] = 0;
        queue[size++] = root;
      }
    }
    for (int next = 0; next < size; next++) {
      int v = queue[next];
      for (int arc = graph.first[v]; arc < graph.first[v + 1]; arc++) {
        int u = graph.heads[arc];
        if (colours[u] == colours[v] && depth[u] == Distances.UNREACHABLE) {
          depth[u] = depth[v] + 1;
          queue[size++] = u;
        }
      }
    }
    work.add(2L * graph.order + (long) size * graph.heads.length / graph.order);
    return depth;
  }

  /** For each colour, which must be connected, roots near its centre. */
  public int[][] central(boolean edges, SplittableRandom random) {
    int[][] roots = new int[graph.k][];
    Arrays.setAll(roots, colour -> central(colour, edges, random));
    return roots;
  }

  /**
   * Searches from the vertex that may be most central, then from the one farthest from it, in turn.
   * Each search gives every vertex a lower bound on its eccentricity (Takes and Kosters, 2011).
   */
  private int[] central(int colour, boolean edges, SplittableRandom random) {
    int[] members = IntStream.range(0, graph.order).filter(v -> colours[v] == colour).toArray();
    int[] atLeast = new int[graph.order];
    int offset = random.nextInt(members.length);
    int centre = members[offset];
    int[] fromFarthest = atLeast;
    int least = Integer.MAX_VALUE;
    for (long tries = Math.max(3, ARCS / (graph.heads.length + 1)); tries > 0; tries--) {
      int candidate = extreme(members, offset, v -> -atLeast[v]);
      if (atLeast[candidate] >= least) {
        break;
      }
      int[] near = depths(new int[] {candidate});
      int farthest = extreme(members, offset, v -> near[v]);
      int[] far = depths(new int[] {farthest});
      for (int v : members) {
        atLeast[v] = Math.max(atLeast[v], Math.max(near[v], far[v]));
      }
      atLeast[candidate] = near[farthest];
      if (near[farthest] < least) {
        least = near[farthest];
        centre = candidate;
        fromFarthest = far;
      }
    }
    int degree = graph.first[centre + 1] - graph.first[centre];
    for (int i = 0; edges && i < degree; i++) {
      int other = graph.heads[graph.first[centre] + (offset + i) % degree];
      if (fromFarthest[other] == least - 1) {
        return new int[] {centre, other};
      }
    }
    return new int[] {centre};
  }

  /** The member with the greatest score; the offset breaks ties. */
  private static int extreme(int[] members, int offset, IntUnaryOperator score) {
    int best = members[offset];
    for (int i = 1; i < members.length; i++) {
      int v = members[(offset + i) % members.length];
      best = score.applyAsInt(v) > score.applyAsInt(best) ? v : best;
    }
    return best;
  }
}
