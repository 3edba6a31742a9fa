package org.cist.solver.sat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.refutation.Refutation;
import org.cist.solver.Problem;
import org.cist.solver.UnsolvedException;

/**
 * One problem, without its objective, as clauses on a colour for each vertex. The variables are
 * numbered as in the format of refutations. The clauses are written here apart from the checker's,
 * so that a mistake in either shows as a failed check.
 */
abstract sealed class Question permits CutQuestion, LayerQuestion {
  final Problem problem;
  final Effort effort;
  final StoredNetwork graph;
  final int order;
  final int arcs;
  final int k;

  Question(Problem problem, Effort effort, double literals) {
    ClauseLearner.makeRoom(problem.network(), literals, effort);
    this.problem = problem;
    this.effort = effort;
    this.graph = StoredNetwork.of(problem.network());
    this.order = graph.order();
    this.arcs = graph.firstArc(order);
    this.k = problem.k();
  }

  /**
   * Offers trees and returns nothing, or else gives a refutation that is still to be checked. A
   * call that the effort has ended can be made again, and goes on from there.
   *
   * @throws UnsolvedException if the budget ends first
   */
  abstract Optional<Refutation> decide(Consumer<List<Tree>> found);

  /** About how many literals required vertices add. */
  static double requiredLiterals(Problem problem) {
    Network network = problem.network();
    return problem.requiresInner()
        ? 3.0
            * problem.k()
            * IntStream.range(0, network.order())
                .mapToDouble(v -> Math.pow(network.degree(v), 2))
                .sum()
        : 0;
  }

  final int colour(int v, int c) {
    return 1 + k * v + c;
  }

  final int[] arcsOf(int v) {
    return IntStream.range(graph.firstArc(v), graph.firstArc(v + 1)).toArray();
  }

  final void exactlyOneColour(ClauseLearner sat, int v) {
    int[] any = new int[k];
    for (int c = 0; c < k; c++) {
      any[c] = colour(v, c);
      for (int d = c + 1; d < k; d++) {
        sat.add(-colour(v, c), -colour(v, d));
      }
    }
    sat.add(any);
  }

  /** Two of the edges are used; an edge is used if one of its pair of literals is true. */
  static void atLeastTwo(ClauseLearner sat, List<int[]> edges) {
    for (int[] without : edges) {
      sat.add(
          edges.stream().filter(edge -> edge != without).flatMapToInt(Arrays::stream).toArray());
    }
  }
}
