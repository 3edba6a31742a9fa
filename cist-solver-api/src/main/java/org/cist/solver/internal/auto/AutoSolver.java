package org.cist.solver.internal.auto;

import java.util.List;
import java.util.function.Function;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Result;
import org.cist.solver.Role;
import org.cist.solver.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * The solver {@code auto}: the quick reasons, and then {@link Rounds} of its stages. {@code
 * Solvers} loads it by this name.
 */
public final class AutoSolver implements CistSolver {
  private final Solvers solvers;
  private volatile @Nullable List<Stage> bound;

  /** The solvers are asked for only when a problem gets past the openings. */
  public AutoSolver(Solvers solvers) {
    this.solvers = solvers;
  }

  /** What {@code auto} answers before its first round, in about a millisecond for a tiny graph. */
  public static Result opening(Problem problem) {
    return solve(problem, Budget.unlimited(), Rounds::opening);
  }

  @Override
  public Availability availability() {
    bound();
    return Availability.builtIn("(quick reasons, constructions, search, then exact methods)");
  }

  @Override
  public Role role() {
    return Role.NONE;
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    return solve(problem, budget, rounds -> rounds.all(this::bound));
  }

  private static Result solve(Problem problem, Budget budget, Function<Rounds, Result> play) {
    Incumbent incumbent = new Incumbent(problem, budget);
    Rounds rounds = new Rounds(problem, budget, incumbent);
    return incumbent.run(
        () ->
            QuickReasons.find(problem).map(Result.class::cast).orElseGet(() -> play.apply(rounds)));
  }

  private List<Stage> bound() {
    List<Stage> known = bound;
    if (known == null) {
      known = Stage.bound(solvers);
      bound = known;
    }
    return known;
  }
}
