package org.cist.solver.internal.auto;

import java.util.List;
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
  /** They need no plugin, so a problem that they settle loads none. */
  private static final List<CistSolver> OPENINGS =
      List.of(new KnownConstruction(), new TinyGraphs());

  private final Solvers solvers;
  private final boolean proving;
  private volatile @Nullable List<Stage> bound;

  /**
   * The solvers are asked for only when a problem gets past the openings.
   *
   * @param proving whether it says "impossible" only with a refutation. It then has no openings.
   */
  public AutoSolver(Solvers solvers, boolean proving) {
    this.proving = proving;
    this.solvers = solvers;
  }

  /**
   * What {@code auto} answers before its first round, for a tiny graph of no family. It takes
   * microseconds, which the set-up of the rounds would double.
   */
  public static Result opening(Problem problem, Budget budget) {
    return QuickReasons.find(problem)
        .map(Result.class::cast)
        .orElseGet(() -> new TinyGraphs().solve(problem, budget));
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
    Incumbent incumbent = new Incumbent(problem, budget);
    Rounds rounds = new Rounds(problem, budget, incumbent, proving);
    return incumbent.run(
        () ->
            QuickReasons.find(problem)
                .map(Result.class::cast)
                .orElseGet(() -> rounds.run(proving ? List.of() : OPENINGS, this::bound)));
  }

  private List<Stage> bound() {
    List<Stage> known = bound;
    if (known == null) {
      known = proving ? Stage.proving(solvers) : Stage.answering(solvers);
      bound = known;
    }
    return known;
  }
}
