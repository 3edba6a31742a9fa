package org.cist.solver.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.cist.core.InputException;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Refuting;
import org.cist.solver.Result;
import org.cist.solver.Role;
import org.cist.solver.search.internal.backtracking.Backtracking;
import org.cist.solver.search.internal.backtracking.OneTreeBacktracking;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * The solver {@code backtrack}: {@link Backtracking} decides exactly whether a graph has k CIST. It
 * builds one set of trees for each partition, so it proves nothing about their diameters.
 */
final class BacktrackSolver implements CistSolver {
  /** The recursion is as deep as the graph has vertices. */
  private static final int MAX_ORDER = 1_000;

  private static final Result UNPROVED =
      new Result.Unknown(
          "backtrack cannot prove bounds, or required vertices of several trees, impossible; try"
              + " the solver auto");

  @Override
  public Availability availability() {
    return Availability.builtIn("(exact search over partitions, for small graphs)");
  }

  @Override
  public Role role() {
    return Role.EXHAUSTIVE;
  }

  @Override
  public Refuting refuting(Problem problem) {
    return problem.maxDiameter().isPresent() ? Refuting.NEVER : Refuting.BY_WORD;
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    return new Incumbent(problem, budget).run(() -> decide(problem, budget));
  }

  private static Result decide(Problem problem, Budget budget) {
    Optional<Result.Impossible> reason = QuickReasons.find(problem);
    if (reason.isPresent()) {
      return reason.get();
    }
    if (problem.k() == 1 && problem.requiresInner() && problem.network().lastVertex() < MAX_ORDER) {
      return oneTree(problem, budget);
    }
    if (problem.k() == 1 || problem.network().lastVertex() == 0) {
      // There is just one partition.
      return briefSearch(problem, budget);
    }
    if (problem.network().lastVertex() >= MAX_ORDER || problem.k() > Long.SIZE) {
      throw new InputException(
          "backtrack takes up to %,d vertices and %d trees; try the solver search",
          MAX_ORDER, Long.SIZE);
    }
    Instance instance = new Instance(problem);
    Incumbent incumbent = new Incumbent(problem, budget);
    Work work = new Work(budget);
    Worker builder =
        new Worker(problem, instance, incumbent, new SplittableRandom(budget.seed()), work);
    AtomicBoolean anyPartition = new AtomicBoolean();
    Predicate<int[]> enough =
        colours -> {
          anyPartition.set(true);
          builder.report(colours);
          return incumbent.finished();
        };
    if (!new Backtracking(instance, work, enough).run()) {
      return incumbent.result(new Result.Unknown(budget.stopReason()));
    }
    return incumbent.result(
        anyPartition.get()
            ? UNPROVED
            : new Result.Impossible(
                "an exhaustive search found no partition of the vertices into "
                    + problem.k()
                    + " sets that could be the trees' inner vertices (Araki's theorem)"
                    + (problem.requiresInner() ? ", given the required ones" : "")));
  }

  private static Result briefSearch(Problem problem, Budget budget) {
    return new SearchSolver().solve(problem, budget.withEffort(Math.min(1, budget.effort())));
  }

  private static Result oneTree(Problem problem, Budget budget) {
    OneTreeBacktracking search = new OneTreeBacktracking(new Instance(problem), new Work(budget));
    Optional<Tree> tree = search.find();
    if (tree.isEmpty() && !search.stopped()) {
      return new Result.Impossible(
          "an exhaustive search found no spanning tree in which the required vertices are inner");
    }
    Incumbent incumbent = new Incumbent(problem, budget);
    tree.ifPresent(found -> incumbent.consider(Verifier.verify(problem.network(), List.of(found))));
    if (!incumbent.finished() && briefSearch(problem, budget) instanceof Result.Found shorter) {
      incumbent.consider(shorter.cist());
    }
    return incumbent.result(search.stopped() ? new Result.Unknown(budget.stopReason()) : UNPROVED);
  }
}
