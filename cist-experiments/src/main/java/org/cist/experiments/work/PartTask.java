package org.cist.experiments.work;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.OpenPart;
import org.cist.solver.Budget;
import org.cist.solver.counting.PartSearch;

/**
 * All that another machine needs in order to search an open part for a slice.
 *
 * @param neighbours those of each vertex
 * @param k the number of trees
 * @param lightest as in the refutation
 * @param part the name and the state
 * @param length of the slice, in passes over the rules. A small graph has about a million a second
 */
public record PartTask(int[][] neighbours, int k, boolean lightest, OpenPart part, long length)
    implements Serializable {
  static int[][] neighbours(Network graph) {
    return IntStream.range(0, graph.order())
        .mapToObj(
            v ->
                IntStream.range(0, graph.degree(v)).map(i -> (int) graph.neighbour(v, i)).toArray())
        .toArray(int[][]::new);
  }

  /**
   * Searches on this thread, and touches no file of the folder. The outcome depends on this task
   * alone, unless the budget ends first; it is then shorter, and as good.
   */
  public SearchedPart search(Budget budget) {
    StoredNetwork.Builder graph = StoredNetwork.builder("the graph");
    for (int v = 0; v < neighbours.length; v++) {
      for (int u : neighbours[v]) {
        if (v < u) {
          graph.edge(v, u);
        }
      }
    }
    List<int[]> parents = new ArrayList<>();
    return new PartSearch(graph.build(neighbours.length), k, lightest, length)
        .slice(
            part,
            budget,
            cist ->
                cist.trees()
                    .forEach(
                        tree ->
                            parents.add(
                                IntStream.range(0, neighbours.length)
                                    .map(v -> (int) tree.parent(v))
                                    .toArray())))
        .<SearchedPart>map(SearchedPart.Listed::of)
        .orElseGet(() -> new SearchedPart.Solved(List.copyOf(parents)));
  }
}
