package org.cist.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolverPlugin;
import org.cist.solver.Solvers;

/** Solvers that leave a question open, however fast the machine and the real solvers are. */
public final class Silence extends SolverPlugin {
  @Override
  protected void configure() {
    addCistSolver("silent", Silent.class);
    addCistSolver("unproved", Unproved.class);
  }

  /** As {@link Run#cist}, with these solvers bound. */
  static Run cist(String words, Object... more) throws IOException {
    return withPlugins(Path.of("src/test/resources/silence"), () -> Run.cist(words, more));
  }

  /** Does work with a folder of service files on the class path. */
  static <T> T withPlugins(Path folder, Supplier<T> work) throws IOException {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      return work.get();
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  /** Finds one tree, and never answers for more. */
  public static final class Silent implements CistSolver {
    @Override
    public Availability availability() {
      return Availability.ready("1");
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      return problem.k() == 1
          ? Solvers.discover().solver("search").solve(problem, budget)
          : new Result.Unknown("no answer");
    }
  }

  /** Says "impossible" as the budget ends, which leaves nothing for a proof. */
  public static final class Unproved implements CistSolver {
    @Override
    public Availability availability() {
      return Availability.ready("1");
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      budget.cancel();
      return new Result.Impossible("it says so");
    }
  }
}
