package org.cist.solver.search;

import org.cist.solver.SolverPlugin;

/** Binds the solvers {@code search}, {@code orbits} and {@code backtrack}. */
public final class SearchPlugin extends SolverPlugin {
  @Override
  protected void configure() {
    addCistSolver("search", SearchSolver.class);
    addCistSolver("orbits", SearchSolver.UnderGroups.class);
    addCistSolver("backtrack", BacktrackSolver.class);
  }
}
