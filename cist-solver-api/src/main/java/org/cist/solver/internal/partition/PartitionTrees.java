package org.cist.solver.internal.partition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.internal.ColourTrees;
import org.cist.core.internal.Forests;

/**
 * The trees of a model's solution, which chooses some edges besides the colours: those by which
 * vertices hang on other colours, and links. A link is an edge within a colour that its tree must
 * use, given as its two ends.
 */
public final class PartitionTrees {
  private PartitionTrees() {}

  /**
   * The trees, not yet verified. Each colour is spanned from near its centre.
   *
   * @param hangsOn for a vertex and a colour other than its own, its parent in that tree
   * @param links edges that form no cycle
   */
  public static List<Tree> of(
      StoredNetwork graph, int k, int[] colours, IntBinaryOperator hangsOn, List<int[]> links) {
    int[][] roots = ColourTrees.centres(graph, colours, k, c -> Integer.toString(c + 1));
    int[] above = withLinks(ColourTrees.spanning(graph, colours, roots), links);
    List<Tree> trees = new ArrayList<>();
    for (int c = 0; c < k; c++) {
      int[] parents = new int[colours.length];
      for (int v = 0; v < colours.length; v++) {
        parents[v] = colours[v] == c ? above[v] : hangsOn.applyAsInt(v, c);
      }
      trees.add(Tree.of(parents));
    }
    return trees;
  }

  /** Puts each link into a forest, in place of an edge on its cycle that is no link. */
  private static int[] withLinks(int[] above, List<int[]> links) {
    Set<List<Integer>> kept = new HashSet<>();
    for (int[] link : links) {
      Forests.hang(above, link[0], link[0]);
      int v = link[1];
      while (kept.contains(List.of(v, above[v]))) {
        v = above[v];
      }
      above[v] = v;
      Forests.hang(above, link[1], link[0]);
      kept.add(List.of(link[0], link[1]));
      kept.add(List.of(link[1], link[0]));
    }
    return above;
  }

  /** Cycles among links, each as its vertices in order; none exactly when they form a forest. */
  public static List<int[]> cycles(int order, List<int[]> links) {
    int[] parents = IntStream.range(0, order).toArray();
    List<int[]> cycles = new ArrayList<>();
    for (int[] link : links) {
      Forests.hang(parents, link[0], link[0]);
      IntStream.Builder path = IntStream.builder();
      int v = link[1];
      for (; parents[v] != v; v = parents[v]) {
        path.add(v);
      }
      if (v == link[0]) {
        cycles.add(path.add(v).build().toArray());
      } else {
        parents[link[0]] = link[1];
      }
    }
    return cycles;
  }
}
