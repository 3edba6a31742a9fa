package org.cist.cli;

import java.nio.file.Path;
import java.util.Iterator;
import org.cist.core.InputException;
import org.cist.experiments.Asker;
import org.cist.experiments.work.FolderSolver;
import org.cist.solver.CistSolver;
import org.cist.solver.Formulation;
import org.cist.solver.SolverException;
import org.cist.solver.Solvers;
import org.jspecify.annotations.Nullable;

/** The one place where the command line finds the plugins and picks a solver. */
final class SolverChoice {
  private static final String COUNTING = "backtrack";

  private final Solvers solvers;

  /** A solver, and the id that results name. */
  record Chosen(String id, CistSolver solver) {}

  SolverChoice(Terminal terminal) {
    solvers = Solvers.onDemand(terminal::note);
  }

  Solvers solvers() {
    return solvers;
  }

  /** For a user's problem. The default is {@code auto}, or with a model the preferred engine. */
  Chosen forProblem(@Nullable String id, @Nullable String model) {
    if (model == null) {
      String named = id == null ? Solvers.AUTO : id;
      return new Chosen(named, solvers.solver(named));
    }
    String named = id == null ? defaultEngine() : id;
    return new Chosen(named, solvers().solverWithModel(named, model));
  }

  /** Asks the solver of {@link #forProblem}. */
  Asker asker(@Nullable String id, @Nullable String model) {
    Chosen chosen = forProblem(id, model);
    return Asker.of(solvers, chosen.id(), chosen.solver());
  }

  /** Asks the counting search, with its parts in a folder. {@code auto} anneals a little first. */
  Asker askerIn(Path folder, @Nullable String id, @Nullable String model) {
    boolean auto = id == null || id.equals(Solvers.AUTO);
    if (model != null || !(auto || COUNTING.equals(id))) {
      throw new InputException(
          "--work keeps the parts of the solver backtrack; give no other solver, and no --model");
    }
    FolderSolver solver = FolderSolver.in(folder);
    return auto
        ? Asker.of(solvers, Solvers.AUTO, solver.after(solvers.solver("search")))
        : Asker.of(solvers, COUNTING, solver);
  }

  /** For the paper's subproblems. The default is the preferred engine, in the paper's model. */
  Chosen forPaper(@Nullable String id, @Nullable String model) {
    String named = id == null ? defaultEngine() : id;
    return forProblem(
        named, model == null && solvers().isLinear(named) ? Formulation.PAPER.id() : model);
  }

  /** Where none can run, the first is taken, so that its own error says why. */
  private String defaultEngine() {
    return solvers()
        .preferredEngine()
        .or(() -> solvers().enginesByPriority().stream().findFirst())
        .orElseThrow(() -> new SolverException("no engine for linear models is on the class path"));
  }

  /** The bound solvers, for help texts and completion. They are found only if those are shown. */
  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Solvers.discover().ids().iterator();
    }
  }

  /** The bound formulations, likewise. */
  static final class Models implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Solvers.discover().formulations().iterator();
    }
  }
}
