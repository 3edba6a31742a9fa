package org.cist.cli;

import java.util.function.Predicate;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.MostTrees;
import org.cist.solver.Problem;
import org.cist.solver.Result;

/**
 * Puts one question to a solver, so that Ctrl-C ends it with the best answer so far.
 *
 * @param proving the results whose claims are then proved, with what is left of the budget
 */
record Asker(Main main, SolverChoice.Chosen chosen, Predicate<Result> proving) {
  Answer answer(Problem problem, Budget budget) {
    Result result =
        main.interrupts.guard(
            budget, () -> proved(chosen.solver().solve(problem, budget), problem, budget));
    Answer answer =
        Answer.of(budget, problem.network(), problem.k(), result).with("solver", chosen.id());
    int bound = problem.objective().valueAt(result.diameterBound());
    return result instanceof Result.Unknown && bound > 0
        ? answer.with("lowerBound", bound).remarking("lower bound " + bound)
        : answer;
  }

  /** As many trees as can be found, from the problem's own k. */
  Answer most(Problem fewest, Budget budget) {
    MostTrees most = main.interrupts.guard(budget, () -> most(chosen.solver(), fewest, budget));
    return Answer.of(budget, fewest.network(), most.k(), most.result())
        .with("solver", chosen.id())
        .asMost(most);
  }

  private MostTrees most(CistSolver solver, Problem fewest, Budget budget) {
    MostTrees most = MostTrees.solve(solver, fewest, budget);
    Result next =
        most.provedLargest()
            ? proved(most.next(), fewest.withTrees(most.k() + 1), budget)
            : most.next();
    return new MostTrees(most.k(), proved(most.result(), fewest.withTrees(most.k()), budget), next);
  }

  boolean needsProof(Result result) {
    return proving.test(result)
        && (result instanceof Result.Found found
            ? found.optimal() && !found.optimalChecked()
            : result instanceof Result.Impossible && result.refutation().isEmpty());
  }

  private Result proved(Result result, Problem problem, Budget budget) {
    return needsProof(result) ? main.choice.solvers().withProof(problem, result, budget) : result;
  }
}
