package org.cist.solver;

import org.cist.core.Cist;
import org.cist.core.Progress;

/** Hears what a solver does. Calls may come from any thread, and must not throw. */
public interface SolveListener extends Progress {
  /** Hears nothing. */
  SolveListener NONE = new SolveListener() {};

  /** The solver has verified trees that are its first, or better than those before. */
  default void improved(Cist cist) {}

  /**
   * The solver has no trees yet, and its nearest try has so many faults. The number never rises
   * within one solve, but may repeat. It is 0 once a try has given trees, even ones that fail the
   * problem's conditions.
   */
  default void approached(int faults) {}

  /** An exhaustive search has come so far. */
  default void covered(Headway headway) {}

  /** A linear model of this size goes to an engine. */
  default void modelBuilt(int variables, int constraints, long nonZeros) {}
}
