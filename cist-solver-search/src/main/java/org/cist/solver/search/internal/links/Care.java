package org.cist.solver.search.internal.links;

import org.cist.solver.search.internal.partition.Work;

/**
 * Tells a step that must give a result when to stop choosing well and just finish. A little care is
 * free even when the work is over, so a small graph's answer loses nothing to the clock.
 */
final class Care {
  private static final long FREE_ARCS = 2_000_000;

  private final Work work;
  private final long freeUntil;

  Care(Work work) {
    this.work = work;
    freeUntil = work.done() + FREE_ARCS;
  }

  boolean affordable() {
    return work.done() < freeUntil || !work.over();
  }
}
