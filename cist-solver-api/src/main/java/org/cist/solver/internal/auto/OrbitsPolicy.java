package org.cist.solver.internal.auto;

/**
 * When the search under random groups runs: once the plain search has stopped gaining. It leaves by
 * itself where the graph has no automorphisms.
 */
final class OrbitsPolicy implements Policy {
  /** The solver's id. */
  static final String SOLVER = "orbits";

  /** An easy graph is solved before a round has this effort. */
  private static final double FIRST_EFFORT = 0.03;

  @Override
  public double effort(Standing now) {
    if (now.shortening()) {
      // It shortens only its own trees, for which the plain search may never find a start.
      return now.sinceOwnGain() < Rounds.NEVER ? Policy.heuristic(now) : 0;
    }
    if (now.effort() < FIRST_EFFORT || now.sinceAnyGain() == 0) {
      return 0;
    }
    // A small graph or a bound that is still open is more likely to need a proof than a group.
    boolean doubtful = now.tight() || now.bounded() || now.problem().network().lastVertex() < SMALL;
    return now.effort() / (doubtful ? 2 * YIELD : now.stalled() ? 1 : 2);
  }
}
