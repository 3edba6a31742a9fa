package org.cist.solver;

import java.util.function.Supplier;
import org.cist.core.Cist;

/** The solver that a construction may ask, and the budget that all its questions share. */
public final class Subproblems {
  private final Supplier<CistSolver> solver;
  private final Budget budget;

  /** The solver is fetched only if a question is asked. */
  public Subproblems(Supplier<CistSolver> solver, Budget budget) {
    this.solver = solver;
    this.budget = budget;
  }

  /** For constructions that need no solver. */
  public static Subproblems none() {
    return none(Budget.unlimited());
  }

  /** For constructions that need no solver, within a budget. */
  public static Subproblems none(Budget budget) {
    return new Subproblems(
        () -> {
          throw new SolverException("this method needs a solver, and none was given");
        },
        budget);
  }

  /** The shared budget, with its seed and listener. */
  public Budget budget() {
    return budget;
  }

  /** The same solver and deadline with another seed. */
  public Subproblems withSeed(long seed) {
    return new Subproblems(solver, budget.withSeed(seed));
  }

  /**
   * Trees for a problem that is known to have some.
   *
   * @throws SolverException if the solver denies that
   * @throws UnsolvedException if the budget ends first
   */
  public Cist solve(Problem problem) {
    Result result =
        Gate.around("the solver", budget.offTheClock(solver))
            .solve(problem, budget.withListener(SolveListener.NONE));
    if (result instanceof Result.Impossible impossible) {
      throw new SolverException(
          "the solver wrongly denies a step on "
              + problem.network().name()
              + ": "
              + impossible.reason());
    }
    if (result instanceof Result.Unknown unknown) {
      throw new UnsolvedException(unknown.reason());
    }
    return result.orElseThrow();
  }
}
