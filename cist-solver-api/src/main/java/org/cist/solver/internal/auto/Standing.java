package org.cist.solver.internal.auto;

import java.util.stream.LongStream;
import org.cist.core.Network;
import org.cist.solver.Problem;

/**
 * How a solve stands when a stage's turn comes. It holds counts alone, so one seed gives one
 * answer.
 *
 * @param effort of this round
 * @param shortening whether there are trees
 * @param sinceOwnGain the rounds since this stage last brought the solve nearer to its end
 * @param sinceAnyGain the same for any stage
 */
record Standing(
    Problem problem, double effort, boolean shortening, int sinceOwnGain, int sinceAnyGain) {
  /** A gain counts for so many rounds. */
  static final int MEMORY = 3;

  /** The most vertices of a tight graph. */
  private static final int TIGHT_ORDER = 100;

  /** The least part of all pairs that are adjacent in it. */
  private static final double TIGHT_DENSITY = 1.0 / 8;

  private static final int SAMPLE = 10_000;

  /** The edges times the trees. */
  static double size(Problem problem) {
    return problem.k() * (1 + problem.network().edgeCount().doubleValue());
  }

  /** By what factor the problem is too large for a method that suits a size; at least 1. */
  double beyond(double suited) {
    return Math.max(1, Math.sqrt(size(problem) / suited));
  }

  /** Whether the diameter has a bound, so that the search has trees to shorten from the start. */
  boolean bounded() {
    return problem.maxDiameter().isPresent();
  }

  /**
   * Whether the graph is small and dense, its edges allow no further tree, and the diameter has no
   * bound. Counting the edges that a colouring wastes then decides most.
   */
  boolean tight() {
    long treeEdges = problem.network().lastVertex();
    double edges = problem.network().edgeCount().doubleValue();
    return !bounded()
        && treeEdges < TIGHT_ORDER
        && 2 * edges >= TIGHT_DENSITY * treeEdges * (treeEdges + 1)
        && edges < (problem.k() + 1.0) * treeEdges;
  }

  /** Whether no degree is far below the mean. In a large graph, some vertices stand for all. */
  boolean nearlyRegular() {
    Network network = problem.network();
    double mean = 2 * network.edgeCount().doubleValue() / network.vertexCount().doubleValue();
    return LongStream.rangeClosed(0, Math.min(network.lastVertex(), SAMPLE))
        .allMatch(v -> network.degree(v) >= 0.8 * mean);
  }

  /** Whether no stage is gaining. */
  boolean stalled() {
    return sinceAnyGain > MEMORY;
  }

  /** Whether another stage is gaining, and this one is not. */
  boolean behind() {
    return sinceOwnGain > MEMORY && !stalled();
  }
}
