package org.cist.solver.internal.reasons;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.solver.internal.graphs.Distances;
import org.cist.solver.internal.graphs.Words;

/**
 * A lower bound on the diameter of every spanning tree of a graph.
 *
 * <p>A tree of diameter 2h has a vertex with all others within h, and one of diameter 2h + 1 has an
 * edge with all vertices within h of an end; a breadth-first tree from such a centre is as short.
 * Each round takes the centre that the far vertices so far make look best, and adds the vertex
 * farthest from it. The bound is exact when that changes nothing, after N rounds at most.
 *
 * @param diameter no spanning tree has a smaller diameter
 * @param farVertices whose distances show it; none if it rests on the family's radius
 */
public record DiameterBound(int diameter, List<Integer> farVertices) {
  /** The most vertices times arcs for which the rounds run to their end. */
  private static final long WORK = 30_000_000;

  /** The rounds in a larger graph, where many would take longer than to find its trees. */
  private static final int FEW_ROUNDS = 3;

  /** Each stage of one solve asks about the same graph. */
  private static volatile Last last = new Last(new WeakReference<>(null), unproved(0));

  private record Last(WeakReference<Network> network, DiameterBound bound) {}

  /**
   * The least diameter of a spanning tree, where vertices times arcs is at most 30 million. Beyond
   * that it may be less, but is at least 2r - 1 for a known radius r. It is 0 for a disconnected
   * graph, and for one with no known radius that is too large to store.
   */
  public static int of(Network network) {
    if (network.lastVertex() < Words.MAX_ORDER) {
      return Words.leastTreeDiameter(Words.neighbours(network));
    }
    OptionalInt radius = network.knownRadius();
    if (radius.isEmpty()) {
      return byDistances(network).diameter;
    }
    int least = Math.max(0, 2 * radius.getAsInt() - 1);
    return !isExact(network) || hasCentralEdge(StoredNetwork.of(network), radius.getAsInt() - 1)
        ? least
        : Math.max(least, byDistances(network).diameter);
  }

  /** A bound on the largest diameter of k CIST. Two stars share an edge, so two trees need 3. */
  public static int of(Network network, int k) {
    return Math.max(of(network), k > 1 && network.lastVertex() > 0 ? 3 : 0);
  }

  /** The bound that far vertices show, whether or not a radius is known. */
  public static DiameterBound byDistances(Network network) {
    Last known = last;
    if (!network.equals(known.network.get())) {
      DiameterBound bound = fits(network) ? measure(StoredNetwork.of(network)) : unproved(0);
      known = new Last(new WeakReference<>(network), bound);
      last = known;
    }
    return known.bound;
  }

  /** Whether the work allowed is sure to give the least diameter. */
  public static boolean isExact(Network network) {
    return (network.lastVertex() + 1.0) * 2 * network.edgeCount().doubleValue() <= WORK
        && network.lastVertex() < Limits.MAX_VERTICES;
  }

  private static DiameterBound unproved(int diameter) {
    return new DiameterBound(diameter, List.of());
  }

  /** A bound is optional, so it may take only half of the heap. */
  private static boolean fits(Network network) {
    double edges = network.edgeCount().doubleValue();
    double bytes =
        24.0 * network.lastVertex() + (network instanceof StoredNetwork ? 8 : 16) * edges;
    return network.lastVertex() < Limits.MAX_VERTICES
        && edges <= Limits.MAX_EDGES
        && 2 * bytes < Runtime.getRuntime().maxMemory();
  }

  /** Tries the edges at vertex 0, which settles a graph whose vertices are all alike. */
  private static boolean hasCentralEdge(StoredNetwork graph, int reach) {
    for (int arc = 0; arc < graph.firstArc(1); arc++) {
      int[] distance = Distances.from(graph, 0, graph.head(arc));
      if (distance[Distances.farthest(distance)] <= reach) {
        return true;
      }
    }
    return false;
  }

  private static DiameterBound measure(StoredNetwork graph) {
    int order = graph.order();
    int[] distance = Distances.from(graph, 0);
    int far = Distances.farthest(distance);
    if (order == 1 || distance[far] == Distances.UNREACHABLE) {
      return unproved(0);
    }
    int[] vertexReach = new int[order];
    int[] edgeReach = new int[graph.firstArc(order)];
    List<Integer> farVertices = new ArrayList<>();
    for (int rounds = isExact(graph) ? order : FEW_ROUNDS; ; ) {
      farVertices.add(far);
      distance = Distances.from(graph, far);
      int least = Integer.MAX_VALUE;
      int end = 0;
      int otherEnd = 0;
      for (int v = 0; v < order; v++) {
        vertexReach[v] = Math.max(vertexReach[v], distance[v]);
        if (2 * vertexReach[v] < least) {
          least = 2 * vertexReach[v];
          end = v;
          otherEnd = v;
        }
        for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
          edgeReach[arc] =
              Math.max(edgeReach[arc], Math.min(distance[v], distance[graph.head(arc)]));
          if (2 * edgeReach[arc] + 1 < least) {
            least = 2 * edgeReach[arc] + 1;
            end = v;
            otherEnd = graph.head(arc);
          }
        }
      }
      distance = Distances.from(graph, end, otherEnd);
      far = Distances.farthest(distance);
      if (distance[far] == least / 2 || farVertices.size() == rounds) {
        return new DiameterBound(least, List.copyOf(farVertices));
      }
    }
  }
}
