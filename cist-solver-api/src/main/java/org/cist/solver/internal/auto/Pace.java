package org.cist.solver.internal.auto;

/** How the {@link Schedule} treats a stage. A round takes them in this order. */
enum Pace {
  /** Once, before the rounds. */
  OPENING,
  SPECIALIST,
  HEURISTIC,
  EXHAUSTIVE,
  LEARNING,
  /** An engine for linear models, which is slow to start. */
  ENGINE
}
