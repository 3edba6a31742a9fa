package org.cist.solver;

/** Whether a solver can show that a problem has no answer, beyond the {@link QuickReasons}. */
public enum Refuting {
  /** It cannot, so {@code auto} takes no "impossible" from it without a refutation. */
  NEVER,
  /** It is exact, but gives no proof. Its "impossible" is reported as unchecked. */
  BY_WORD,
  /** It gives checked refutations, so {@link Solvers#prove} asks it. */
  WITH_PROOF
}
