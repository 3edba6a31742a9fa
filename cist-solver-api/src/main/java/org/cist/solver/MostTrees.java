package org.cist.solver;

import java.util.Optional;
import java.util.OptionalInt;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;

/**
 * The largest number of CIST that a solver finds in a graph.
 *
 * @param k the number of trees in {@code result}
 * @param result the trees; or, if not even the fewest were found, why not
 * @param next what is known of one tree more: it is impossible, or unknown
 */
public record MostTrees(int k, Result result, Result next) {
  private static final int MOST_SEARCHED = 1 << 15;

  /**
   * Holds the parts against each other.
   *
   * @throws SolverException if there are not k trees, or the next is about another problem
   */
  public MostTrees {
    if (result instanceof Result.Found found) {
      Network network = found.cist().network();
      Problem.behind(network, k, result).accept(result);
      if (next instanceof Result.Impossible) {
        Problem more = Problem.behind(network, k + 1, next);
        more.accept(next);
        // The trees are the most only under conditions that they meet themselves.
        more.withTrees(k).accept(new Result.Found(found.cist(), Objective.NONE, 0));
      }
    }
  }

  /**
   * Asks for one tree more each time, from the problem's own k, until there is no answer. All
   * questions share the budget, and an objective is minimised last, with what is left of it. For
   * {@code auto} it starts from the most that a construction offers, and a large cube's trees may
   * be {@link Cist#periodic}.
   */
  public static MostTrees solve(CistSolver solver, Problem problem, Budget budget) {
    CistSolver gated = Gate.around("the solver", solver);
    if (problem.network().lastVertex() == 0) {
      return new MostTrees(
          problem.k(),
          gated.solve(problem, budget),
          new Result.Unknown("a single vertex has any number of trees"));
    }
    boolean minimising = problem.objective() != Objective.NONE;
    Budget counting = minimising ? budget.endingIn(budget.remainingSeconds() / 2) : budget;
    Problem any = problem.minimizing(Objective.NONE);
    Result best = constructed(solver, any, counting).orElseGet(() -> gated.solve(any, counting));
    if (!(best instanceof Result.Found)) {
      return new MostTrees(problem.k(), best, best);
    }
    boolean searching = !beyondSearch(solver, any);
    for (int k = best.orElseThrow().k(); ; k++) {
      Result next = oneMore(searching ? Optional.of(gated) : Optional.empty(), any, k, counting);
      if (!(next instanceof Result.Found)) {
        return new MostTrees(
            k,
            minimising ? minimise(gated, problem.withTrees(k), budget, best.orElseThrow()) : best,
            next);
      }
      best = next;
    }
  }

  /** The most trees that a construction offers, if it is for {@code auto} to use them. */
  private static OptionalInt offered(CistSolver solver, Problem any) {
    return Solvers.isAuto(solver) && !any.requiresInner() && any.maxDiameter().isEmpty()
        ? Constructions.mostTrees(any.network(), null).stream()
            .filter(k -> k >= any.k())
            .findFirst()
        : OptionalInt.empty();
  }

  private static Optional<Result> constructed(CistSolver solver, Problem any, Budget budget) {
    return budget.offTheClock(() -> offered(solver, any)).stream()
        .mapToObj(k -> Constructions.buildInTime(any.network(), k, budget))
        .filter(Result.Found.class::isInstance)
        .findFirst();
  }

  /** A large cube's periodic trees are so near to what its edges allow that no search gets more. */
  private static boolean beyondSearch(CistSolver solver, Problem any) {
    return any.network().lastVertex() >= MOST_SEARCHED
        && offered(solver, any).stream()
            .anyMatch(k -> Constructions.periodic(any.network(), k).isPresent());
  }

  /** A limit or a failure leaves the question open, and takes nothing from the trees so far. */
  private static Result oneMore(Optional<CistSolver> solver, Problem any, int k, Budget budget) {
    try {
      Problem more = any.withTrees(k + 1);
      return new Incumbent(more, budget)
          .run(
              () ->
                  QuickReasons.find(more)
                      .map(Result.class::cast)
                      .orElseGet(
                          () -> {
                            budget.check();
                            return solver
                                .map(given -> given.solve(more, budget))
                                .orElse(new Result.Unknown("no construction gives them"));
                          }));
    } catch (InputException | SolverException e) {
      return new Result.Unknown(String.valueOf(e.getMessage()));
    }
  }

  private static Result minimise(CistSolver solver, Problem problem, Budget budget, Cist start) {
    Incumbent incumbent = new Incumbent(problem, budget);
    try {
      incumbent.ask(solver, budget);
    } catch (InputException | SolverException e) {
      budget.listener().note("the trees are not shortened: " + e.getMessage());
    }
    incumbent.consider(start);
    return incumbent.result(new Result.Unknown(budget.stopReason()));
  }

  /** Whether trees were found, and one more is proved impossible. */
  public boolean provedLargest() {
    return result instanceof Result.Found && next instanceof Result.Impossible;
  }
}
