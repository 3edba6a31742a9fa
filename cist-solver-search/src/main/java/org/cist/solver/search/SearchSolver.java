package org.cist.solver.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cist.core.Tree;
import org.cist.core.internal.Threads;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Refuting;
import org.cist.solver.Result;
import org.cist.solver.Role;
import org.cist.solver.search.internal.orbits.LargeGroups;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * The solver {@code search}: independent {@link Worker}s that share their best trees. It says
 * "impossible" only for a quick reason, and "optimal" only at the bound from the graph's distances.
 */
sealed class SearchSolver implements CistSolver {
  private final boolean underGroups;

  /** Where a resumable solver keeps its workers between turns. */
  private final @Nullable List<Worker> kept;

  SearchSolver() {
    this(false, null);
  }

  /** The solver {@code orbits}, whose workers start from colourings that a group permutes. */
  static final class UnderGroups extends SearchSolver {
    UnderGroups() {
      super(true, null);
    }
  }

  private SearchSolver(boolean underGroups, @Nullable List<Worker> kept) {
    this.underGroups = underGroups;
    this.kept = kept;
  }

  @Override
  public CistSolver resumable() {
    return new SearchSolver(underGroups, new ArrayList<>());
  }

  @Override
  public Refuting refuting(Problem problem) {
    return Refuting.NEVER;
  }

  @Override
  public Availability availability() {
    return Availability.builtIn(
        underGroups
            ? "(search under random groups of automorphisms)"
            : "(annealing and message passing)");
  }

  @Override
  public Role role() {
    return underGroups ? Role.NONE : Role.HEURISTIC;
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    Incumbent incumbent = new Incumbent(problem, budget);
    return incumbent.run(() -> search(problem, budget, incumbent));
  }

  private Result search(Problem problem, Budget budget, Incumbent incumbent) {
    Optional<Result.Impossible> reason = QuickReasons.find(problem);
    if (reason.isPresent()) {
      return reason.get();
    }
    if (problem.network().lastVertex() == 0) {
      incumbent.offer(Collections.nCopies(problem.k(), Tree.of(0)));
    } else {
      runWorkers(problem, budget, incumbent);
    }
    return new Result.Unknown(budget.stopReason());
  }

  private void runWorkers(Problem problem, Budget budget, Incumbent incumbent) {
    List<Worker> workers = kept == null ? new ArrayList<>() : kept;
    if (workers.isEmpty()) {
      Instance instance = new Instance(problem);
      LargeGroups groups =
          underGroups ? SymmetricStarts.groups(problem, instance, new Work(budget)) : null;
      SplittableRandom seeds = new SplittableRandom(budget.seed());
      while (workers.size() < budget.threads()) {
        workers.add(
            new Worker(problem, instance, groups, incumbent, seeds.split(), new Work(budget)));
      }
    }
    Budget shared = budget.child();
    List<Runnable> tasks = new ArrayList<>();
    for (Worker worker : workers) {
      tasks.add(
          () -> {
            try {
              worker.run(incumbent, shared);
            } finally {
              shared.cancel();
            }
          });
    }
    Threads.runAll(tasks);
  }
}
