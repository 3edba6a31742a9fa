package org.cist.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cist.core.Cist;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.core.testing.Definition;

/** Random CIST, and their next hops straight from the definition. */
final class RandomTrees {
  private RandomTrees() {}

  /** Vertex v may be inner in tree v mod k. The graph is the union of the trees. */
  static Cist of(int order, int k, long seed) {
    Random random = new Random(seed);
    int[][] parents = new int[k][order];
    StoredNetwork.Builder graph = StoredNetwork.builder("random trees");
    for (int v = 0; v < order; v++) {
      for (int c = 0; c < k; c++) {
        // The first 2k vertices hold double stars, and each later one hangs on earlier ones.
        parents[c][v] =
            v >= 2 * k
                ? c + k * random.nextInt((v - c + k - 1) / k)
                : v % k == c || (v % k < c) == (v < k) ? c : c + k;
        graph.edge(v, parents[c][v]);
      }
    }
    return Verifier.verify(graph.build(order), Arrays.stream(parents).map(Tree::of).toList());
  }

  static List<Long> nextHops(Cist cist, int vertex, int destination) {
    int first = 0;
    for (int c = 0; c < cist.k(); c++) {
      first = Definition.degree(cist.network(), cist.trees().get(c), vertex) > 1 ? c : first;
    }
    List<Long> hops = new ArrayList<>();
    for (int i = 0; i < cist.k(); i++) {
      Tree tree = cist.trees().get((first + i) % cist.k());
      hops.add(before(tree, cist.network().order(), destination, -1, vertex));
    }
    return hops;
  }

  /** The vertex from which a walk through the tree reaches the goal, or -1. */
  private static long before(Tree tree, int order, int at, int from, int goal) {
    long found = at == goal ? from : -1;
    for (int u = 0; u < order && found < 0; u++) {
      if (u != at && u != from && (tree.parent(u) == at || tree.parent(at) == u)) {
        found = before(tree, order, u, at, goal);
      }
    }
    return found;
  }
}
