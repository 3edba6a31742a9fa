package org.cist.solver.internal.auto;

import org.cist.solver.Problem;

/**
 * Which stage gets how much in which round. It is a function of counts alone, so one seed gives one
 * answer.
 *
 * @param size the edges times the trees
 * @param tight whether the graph is small, its edges allow no further tree, and the diameter has no
 *     bound. Counting the edges that a colouring wastes then decides most.
 * @param bounded whether the diameter has a bound, so that the search has trees to shorten from the
 *     start
 */
record Schedule(double size, boolean tight, boolean bounded) {
  /** For each edge and tree: enough for the search to colour an easy graph. */
  private static final double FIRST_EFFORT = 5e-6;

  /** Below this effort in a round, loading a clause learner would cost more than it can save. */
  private static final double LEARNING_JOINS = 2e-3;

  /**
   * Where many edges are spare, clause learning mostly does better, so it has some rounds first.
   */
  private static final double EXHAUSTIVE_JOINS = 2e-2;

  /** For each edge and tree: about what it costs to build a model and start an engine on it. */
  private static final double ENGINE_JOINS = 1e-3;

  /** The size up to which an exhaustive search is as likely to answer as any. */
  private static final double SMALL = 100;

  /** The same for clause learning. */
  private static final double MID_SIZED = 5000;

  /** The most vertices of a tight graph. */
  private static final int TIGHT_ORDER = 100;

  /** A stage is gaining for so many rounds after it has shortened the trees or raised the bound. */
  private static final int MEMORY = 3;

  /** A stage that is not gaining gets one part in so many of its share, if another one is. */
  private static final double YIELD = 4;

  /** The last gain of a stage that has had none. */
  static final int NEVER = -MEMORY - 1;

  /**
   * How a solve stands, as one stage sees it.
   *
   * @param shortening whether there are trees
   * @param ownGain the round of this stage's last gain
   * @param lastGain the round of any stage's last gain
   */
  record Standing(boolean shortening, int ownGain, int lastGain) {}

  static Schedule of(Problem problem) {
    double edges = problem.network().edgeCount().doubleValue();
    long treeEdges = problem.network().lastVertex();
    boolean bounded = problem.maxDiameter().isPresent();
    boolean tight = !bounded && treeEdges < TIGHT_ORDER && edges < (problem.k() + 1.0) * treeEdges;
    return new Schedule(problem.k() * (1 + edges), tight, bounded);
  }

  /** The effort of a round; they count from 0. */
  double effort(int round) {
    return Math.scalb(FIRST_EFFORT * size, round);
  }

  /** A stage's effort in a round; 0 if it sits out. */
  double share(Pace pace, int round, Standing standing) {
    double effort = effort(round);
    if (pace == Pace.OPENING
        || (pace == Pace.EXHAUSTIVE && !tight && effort < EXHAUSTIVE_JOINS)
        || (pace == Pace.LEARNING && effort < LEARNING_JOINS)
        || (pace == Pace.ENGINE
            && effort < ENGINE_JOINS * size * (standing.shortening() ? beyond(SMALL) : 1))) {
      return 0;
    }
    boolean behind = round - standing.ownGain() > MEMORY && round - standing.lastGain() <= MEMORY;
    double share = effort;
    if (pace != Pace.SPECIALIST && pace != Pace.HEURISTIC) {
      // Shorter trees nearly always come from the search; the others only prove that there are
      // none.
      share =
          standing.shortening()
              ? effort / (2 * beyond(SMALL))
              : exact(pace, effort) / (bounded ? 2 : 1);
    }
    return share / (behind ? YIELD : 1);
  }

  /** Exact methods seldom settle a large graph, so get less there. */
  private double exact(Pace pace, double effort) {
    if (pace == Pace.LEARNING) {
      // Where it settles a graph it mostly does so soon, so later rounds favour the search.
      return Math.min(effort, Math.max(Math.sqrt(effort), effort / 4)) / beyond(MID_SIZED);
    }
    return pace == Pace.EXHAUSTIVE && tight ? effort : effort / beyond(SMALL);
  }

  private double beyond(double suited) {
    return Math.max(1, Math.sqrt(size / suited));
  }

  /** A specialist need not count its effort, so the clock ends its turn after so many seconds. */
  static double seconds(Pace pace, double share) {
    return pace == Pace.SPECIALIST ? 0.1 + 2 * share : Double.POSITIVE_INFINITY;
  }
}
