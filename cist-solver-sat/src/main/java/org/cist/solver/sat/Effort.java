package org.cist.solver.sat;

import org.cist.solver.Budget;
import org.cist.solver.UnsolvedException;

/** Counts the work of one solve, which unlike time is the same in every run. */
final class Effort {
  /** A step is an assignment, or a literal or arc that is looked at once. */
  private static final double STEPS_PER_UNIT = 1e7;

  /** That of the first turn, so that turns make the same search as one solve. */
  final long seed;

  Budget budget;
  private long steps;

  Effort(Budget budget) {
    this.budget = budget;
    this.seed = budget.seed();
  }

  /** Counts afresh, for another turn. */
  void renew(Budget turn) {
    budget = turn;
    steps = 0;
  }

  void add(long more) {
    steps += more;
  }

  boolean over() {
    return steps / STEPS_PER_UNIT >= budget.effort() || budget.exhausted();
  }

  /**
   * Counts work before it is done.
   *
   * @throws UnsolvedException if the budget has no room for it
   */
  void spend(double more) {
    add((long) more);
    if (over()) {
      throw new UnsolvedException(budget.stopReason());
    }
  }
}
