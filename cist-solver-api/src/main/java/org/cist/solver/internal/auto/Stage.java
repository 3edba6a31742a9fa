package org.cist.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Role;
import org.cist.solver.Solvers;

/** A solver of {@code auto}, which is loaded when it first has a turn. */
final class Stage {
  /** They need no plugin, so a problem that they settle loads none. */
  static final List<Stage> OPENINGS =
      List.of(opening(new KnownConstruction()), opening(new TinyGraphs()));

  final Pace pace;
  private final Supplier<Optional<CistSolver>> loader;
  private volatile boolean loaded;
  private volatile Optional<CistSolver> solver = Optional.empty();

  Stage(Pace pace, Supplier<Optional<CistSolver>> loader) {
    this.pace = pace;
    this.loader = loader;
  }

  private static Stage opening(CistSolver solver) {
    return new Stage(Pace.OPENING, () -> Optional.of(solver));
  }

  /** The bound solvers in the order of their roles, and last the preferred engine. */
  static List<Stage> bound(Solvers solvers) {
    List<Stage> stages = new ArrayList<>();
    for (Role role : Role.values()) {
      for (String id : solvers.ids()) {
        if (role != Role.NONE && solvers.role(id) == role) {
          Supplier<Optional<CistSolver>> ifAvailable =
              () ->
                  Optional.of(id)
                      .filter(it -> solvers.availability(it).available())
                      .map(solvers::solver);
          stages.add(new Stage(Pace.valueOf(role.name()), ifAvailable));
        }
      }
    }
    stages.add(new Stage(Pace.ENGINE, () -> solvers.preferredEngine().map(solvers::solver)));
    return List.copyOf(stages);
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
