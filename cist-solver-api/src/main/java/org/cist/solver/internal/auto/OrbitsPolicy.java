package org.cist.solver.internal.auto;

import org.cist.solver.Problem;

/**
 * When the search under random groups runs: once the plain search has stopped gaining, or has
 * failed at first where that is to be expected. It leaves by itself where the graph has no
 * automorphisms.
 */
final class OrbitsPolicy implements Policy {
  /** The solver's id. */
  static final String SOLVER = "orbits";

  /** An easy graph is solved before a round has this effort. */
  private static final double FIRST_EFFORT = 0.03;

  /** Most groups that help are found by the round of this effort. */
  private static final double LAST_EARLY_EFFORT = 2;

  @Override
  public double effort(Standing now) {
    if (now.shortening()) {
      // It shortens only its own trees, for which the plain search may never find a start.
      return now.sinceOwnGain() < Rounds.NEVER ? Policy.heuristic(now) : 0;
    }
    if (now.effort() < FIRST_EFFORT) {
      return 0;
    }
    // A small graph or a bound that is still open is more likely to need a proof than a group.
    boolean doubtful = now.bounded() || now.problem().network().lastVertex() < SMALL;
    if (!doubtful && freezes(now.problem()) && now.effort() <= LAST_EARLY_EFFORT) {
      return 2 * now.effort();
    }
    if (now.sinceAnyGain() == 0) {
      return 0;
    }
    return now.effort() / (doubtful ? 2 * YIELD : now.stalled() ? 1 : 2);
  }

  /**
   * Whether three trees or more are as many as the edges allow. The plain search then goes on
   * gaining for many rounds, and seldom arrives.
   */
  private static boolean freezes(Problem problem) {
    double treeEdges = problem.network().lastVertex();
    return problem.k() > 2
        && problem.network().edgeCount().doubleValue() < (problem.k() + 1) * treeEdges;
  }
}
