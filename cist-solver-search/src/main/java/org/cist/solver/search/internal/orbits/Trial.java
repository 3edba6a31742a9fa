package org.cist.solver.search.internal.orbits;

import org.cist.solver.search.internal.groups.Orbits;

/** Runs of one method on one set of orbits. */
sealed interface Trial permits OrbitAnnealer, BeliefTrial {

  Orbits orbits();

  /** Starts a run, which is longer at each rung from 0. Returns false if that would be no use. */
  boolean begin(int rung);

  /** Goes on until the run ends or the work has reached a mark, and says whether it has ended. */
  boolean run(long until);

  /** The fewest faults of this run, counting each orbit of them once. */
  int faults();

  /** How near this run came, in finer steps. */
  double distance();

  /** The colours of the whole graph, after a run with no fault. */
  int[] solution();
}
