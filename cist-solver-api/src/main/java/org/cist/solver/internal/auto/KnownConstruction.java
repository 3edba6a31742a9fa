package org.cist.solver.internal.auto;

import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Verifier;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Constructions;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Subproblems;

/** The family's preferred construction, with the bound that it declares. */
final class KnownConstruction implements CistSolver {
  private static final Result NONE = new Result.Unknown("no construction answers it");

  @Override
  public Availability availability() {
    return Availability.builtIn("(constructions)");
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    Network network = problem.network();
    if (network.family().isEmpty()) {
      return NONE;
    }
    Incumbent incumbent = new Incumbent(problem, budget);
    if (build(network, problem.k(), budget) instanceof Result.Found found) {
      if (problem.maxDiameter().orElse(Integer.MAX_VALUE) < found.diameterBound()) {
        return new Result.Impossible(
            "the least possible diameter is "
                + found.diameterBound()
                + ", as the construction declares");
      }
      incumbent.consider(found.cist());
      incumbent.prove(found.diameterBound());
    } else if (network.edgeCount().doubleValue() > Limits.MAX_EDGES
        && build(network, problem.k() + 1, budget) instanceof Result.Found more) {
      // No search can start on a graph that is too large to store, so one tree is left out.
      incumbent.consider(
          Verifier.verify(network, more.cist().trees().subList(0, problem.k()), budget.progress()));
    }
    return incumbent.result(NONE);
  }

  private static Result build(Network network, int k, Budget budget) {
    return budget.offTheClock(() -> Constructions.preferred(network, k)).isPresent()
        ? Constructions.build(network, k, null, Subproblems.none(budget))
        : NONE;
  }
}
