package org.cist.solver.search.internal.partition;

import org.cist.solver.Budget;

/**
 * Counts the arcs that one thread looks at, which unlike time is the same in every run. Other steps
 * are charged as a rough number of arcs. The charges decide where slices end, so to change one
 * changes the trees that a seed gives.
 */
public final class Work {
  /** The size of one unit of {@link Budget#effort}. */
  private static final double ARCS_PER_EFFORT = 2e8;

  /** Arcs between looks at the clock, which costs far more than an arc. */
  private static final long BETWEEN_CLOCK_CHECKS = 100_000;

  private Budget budget;
  private double limit;
  private long done;
  private long nextCheck;
  private boolean exhausted;

  public Work(Budget budget) {
    this.budget = budget;
    renew(budget);
  }

  /** Goes on counting, with the effort and the deadline of another turn. */
  public void renew(Budget turn) {
    budget = turn;
    limit = done + turn.effort() * ARCS_PER_EFFORT;
    nextCheck = done;
  }

  /** Counts so many arcs as looked at. */
  public void add(long arcs) {
    done += arcs;
  }

  /** The arcs counted so far. */
  public long done() {
    return done;
  }

  /** Whether the effort is spent, the deadline has passed, or the work is cancelled. */
  public boolean over() {
    if (done >= nextCheck) {
      nextCheck = done + BETWEEN_CLOCK_CHECKS;
      exhausted = budget.exhausted();
    }
    return exhausted || done >= limit;
  }
}
