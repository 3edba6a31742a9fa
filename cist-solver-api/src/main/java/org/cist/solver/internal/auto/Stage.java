package org.cist.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Role;
import org.cist.solver.Solvers;

/** A solver of the portfolio with its policy. It is loaded when it first has a turn. */
final class Stage {
  final Policy policy;
  private final Supplier<Optional<CistSolver>> loader;
  private volatile boolean loaded;
  private volatile Optional<CistSolver> solver = Optional.empty();

  Stage(Policy policy, Supplier<Optional<CistSolver>> loader) {
    this.policy = policy;
    this.loader = loader;
  }

  /**
   * The bound solvers in the order of their roles, the search under groups, and last the preferred
   * engine.
   */
  static List<Stage> answering(Solvers solvers) {
    List<Stage> stages =
        inRoles(solvers, Role.SPECIALIST, Role.HEURISTIC, Role.EXHAUSTIVE, Role.LEARNING);
    stages.add(named(solvers, OrbitsPolicy.SOLVER, new OrbitsPolicy()));
    stages.add(new Stage(Policy::engine, () -> solvers.preferredEngine().map(solvers::solver)));
    return stages;
  }

  /** Clause learning goes first, since other checkers can read its proofs. */
  static List<Stage> proving(Solvers solvers) {
    return inRoles(solvers, Role.LEARNING, Role.SPECIALIST, Role.HEURISTIC, Role.EXHAUSTIVE);
  }

  private static List<Stage> inRoles(Solvers solvers, Role... roles) {
    List<Stage> stages = new ArrayList<>();
    for (Role role : roles) {
      for (String id : solvers.ids()) {
        if (solvers.role(id) == role) {
          stages.add(named(solvers, id, Policy.of(role)));
        }
      }
    }
    return stages;
  }

  /** The stage leaves at its first turn if no such solver is bound, or it cannot run. */
  private static Stage named(Solvers solvers, String id, Policy policy) {
    return new Stage(
        policy,
        () ->
            solvers.ids().contains(id) && solvers.availability(id).available()
                ? Optional.of(solvers.solver(id))
                : Optional.empty());
  }

  /** The solver, if it can run. The first call may load it, off the clock. */
  Optional<CistSolver> solver(Budget budget) {
    if (!loaded) {
      solver = budget.offTheClock(loader);
      loaded = true;
    }
    return solver;
  }
}
