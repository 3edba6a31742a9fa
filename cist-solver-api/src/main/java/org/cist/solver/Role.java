package org.cist.solver;

/**
 * When the solver {@code auto} runs a solver. It works in rounds, each with twice the {@link
 * Budget#effort()} of the last, and in a round it asks the solvers in this order. What a solver can
 * prove is another matter: see {@link CistSolver#refuting}.
 */
public enum Role {
  /**
   * First, for a slice of time, so it need not count its effort. It should say "unknown" at once
   * for a kind of graph that it does not know.
   */
  SPECIALIST,
  /** From the first round, with the whole effort at any size. */
  HEURISTIC,
  /** At once on a small graph with few spare edges; elsewhere later, and with less as it grows. */
  EXHAUSTIVE,
  /** Once a problem has proved worth a few milliseconds, with most effort on mid-sized graphs. */
  LEARNING,
  /** It is used only when named. */
  NONE
}
