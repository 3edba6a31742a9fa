package org.cist.solver.internal.auto;

import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.Refuting;
import org.cist.solver.Role;

/** When a stage runs, and for how long. */
interface Policy {
  /** The size up to which an exhaustive search or an engine is as likely to answer as any. */
  double SMALL = 100;

  /** The same for clause learning. */
  double MID_SIZED = 5000;

  /** A stage that gives way keeps one part in so many. */
  double YIELD = 4;

  /** The stage's effort in this round; 0 if it sits out. */
  double effort(Standing now);

  /** The budget of a turn with that effort. */
  default Budget turn(Budget whole, double effort) {
    return whole.withEffort(effort);
  }

  /** Whether the stage stays once there are trees, and the question is for shorter ones. */
  default boolean shortens(CistSolver solver, Problem shorter) {
    return true;
  }

  static Policy of(Role role) {
    return switch (role) {
      case SPECIALIST -> new Specialist();
      case HEURISTIC -> Policy::heuristic;
      case EXHAUSTIVE -> new Exhaustive();
      case LEARNING -> Policy::learning;
      case NONE -> now -> 0;
    };
  }

  /** It need not count its effort, so the clock ends its turn. */
  final class Specialist implements Policy {
    @Override
    public double effort(Standing now) {
      return heuristic(now);
    }

    @Override
    public Budget turn(Budget whole, double effort) {
      return whole.withEffort(effort).endingIn(0.1 + 2 * effort);
    }
  }

  /**
   * It gives way once it has stopped gaining, and on a tight graph at once, but keeps half while
   * there are no trees: it may still be the only one that can find any. Trees that are too long for
   * a bound show no gain to go by.
   */
  static double heuristic(Standing now) {
    if (now.shortening()) {
      return now.effort() / (now.behind() ? YIELD : 1);
    }
    return now.effort() / (now.tight() || (now.stalled() && !now.bounded()) ? 2 : 1);
  }

  /**
   * Where many edges are spare, clause learning mostly does better, so it has some rounds first.
   */
  final class Exhaustive implements Policy {
    @Override
    public double effort(Standing now) {
      if (now.tight()) {
        return exact(now, now.effort());
      }
      return now.effort() < 2e-2 ? 0 : exact(now, now.effort() / now.beyond(SMALL));
    }

    /** If it cannot refute shorter trees, it would only repeat the first ones. */
    @Override
    public boolean shortens(CistSolver solver, Problem shorter) {
      return solver.refuting(shorter) != Refuting.NEVER;
    }
  }

  /**
   * It joins once loading it costs less than it can save. A nearly regular graph has trees that the
   * search finds at once, or else is a matter of counting, which clauses do badly.
   */
  static double learning(Standing now) {
    if (now.effort() < 2e-3) {
      return 0;
    }
    // It mostly settles a bound soon or never, so later rounds favour the search.
    double part =
        now.bounded()
            ? Math.min(YIELD, Math.max(1, Math.sqrt(now.effort())))
            : now.nearlyRegular() ? YIELD : 1;
    return exact(now, now.effort() / now.beyond(MID_SIZED) / part);
  }

  /** It joins once a round costs about as much as building a model and starting an engine on it. */
  static double engine(Standing now) {
    double start = 1e-3 * Standing.size(now.problem()) * (now.shortening() ? now.beyond(SMALL) : 1);
    return now.effort() < start ? 0 : exact(now, now.effort() / now.beyond(SMALL));
  }

  /** Short trees nearly always come from the search; an exact method proves that there are none. */
  private static double exact(Standing now, double forAnyTrees) {
    if (now.shortening()) {
      return now.effort() / (2 * now.beyond(SMALL) * (now.behind() ? YIELD : 1));
    }
    return forAnyTrees / (now.bounded() ? 2 : 1);
  }
}
