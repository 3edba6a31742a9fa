package org.cist.experiments;

import java.util.Optional;
import java.util.function.Predicate;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.MostTrees;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.cist.solver.internal.auto.AutoSolver;
import org.jspecify.annotations.Nullable;

/**
 * The way to ask for trees: it puts questions to a solver, and on request has what it denies
 * proved. Any thread may ask.
 *
 * <pre>{@code
 * Answer answer = Asker.of(Solvers.discover()).proving().answer(problem, Budget.unlimited());
 * Optional<Cist> yes = answer.trees();
 * Optional<CheckedRefutation> no = answer.refutation();
 * }</pre>
 */
public final class Asker {
  private final Solvers solvers;
  private final String id;
  private final CistSolver solver;
  private final @Nullable Predicate<Result> proving;

  private Asker(
      Solvers solvers, String id, CistSolver solver, @Nullable Predicate<Result> proving) {
    this.solvers = solvers;
    this.id = id;
    this.solver = solver;
    this.proving = proving;
  }

  /** Asks {@code auto}. */
  public static Asker of(Solvers solvers) {
    return of(solvers, Solvers.AUTO, solvers.solver(Solvers.AUTO));
  }

  /** Asks a solver, which answers name by the id. Proofs come from the others. */
  public static Asker of(Solvers solvers, String id, CistSolver solver) {
    return new Asker(solvers, id, solvers.guarded(id, solver), null);
  }

  /** Seeks a checked refutation for each "impossible" and "optimal", with the budget's rest. */
  public Asker proving() {
    return proving(result -> true);
  }

  /** As {@link #proving()}, for some results only. */
  public Asker proving(Predicate<Result> which) {
    return new Asker(solvers, id, solver, which);
  }

  /** The answer. A budget that ends or is cancelled gives the best so far. */
  public Answer answer(Problem problem, Budget budget) {
    Result result = proved(solver.solve(problem, budget), problem, budget);
    Answer answer = Answer.of(budget, problem, result).with("solver", id);
    if (!(result instanceof Result.Unknown)) {
      return answer;
    }
    int bound = problem.objective().valueAt(result.diameterBound());
    return bound > 0 ? answer.with("lowerBound", bound).remarking("lower bound " + bound) : answer;
  }

  /** As many trees as can be found, from the problem's own k. */
  public Answer most(Problem fewest, Budget budget) {
    MostTrees most = MostTrees.solve(solver, fewest, budget);
    int k = most.k();
    Result next =
        most.provedLargest() ? proved(most.next(), fewest.withTrees(k + 1), budget) : most.next();
    Result result = proved(most.result(), fewest.withTrees(k), budget);
    return Answer.of(budget, fewest.withTrees(k), result).with("solver", id).withOneMore(next);
  }

  boolean isAuto() {
    return solver.equals(solvers.solver(Solvers.AUTO));
  }

  boolean proves() {
    return proving != null;
  }

  /** The answer of {@code auto}, if it takes no search to speak of, and so no budget. */
  Optional<Answer> opening(Problem problem) {
    Budget stopwatch = Budget.unlimited();
    Result result = AutoSolver.opening(problem, stopwatch);
    return result instanceof Result.Unknown || needsProof(result)
        ? Optional.empty()
        : Optional.of(Answer.of(stopwatch, problem, result).with("solver", id));
  }

  boolean needsProof(Result result) {
    return proving != null
        && proving.test(result)
        && (result instanceof Result.Found found
            ? found.optimal() && !found.optimalChecked()
            : result instanceof Result.Impossible && result.refutation().isEmpty());
  }

  private Result proved(Result result, Problem problem, Budget budget) {
    return needsProof(result) ? solvers.withProof(problem, result, budget) : result;
  }
}
