package org.cist.solver.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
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
import org.cist.solver.search.internal.backtracking.CountingSearch;
import org.cist.solver.search.internal.backtracking.OneTreeBacktracking;
import org.cist.solver.search.internal.backtracking.ProvingSearch;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * The solver {@code backtrack}: the counting search decides exactly whether a graph has k CIST. It
 * builds one set of trees for each partition, so it proves nothing about their diameters.
 */
final class BacktrackSolver implements CistSolver {
  private static final int MAX_ORDER = CountingSearch.MAX_ORDER;

  private static final Result UNPROVED =
      new Result.Unknown(
          "backtrack cannot prove bounds, or required vertices of several trees, impossible; try"
              + " the solver auto");

  /** Where a resumable solver keeps its search between turns. */
  private final @Nullable AtomicReference<@Nullable ProvingSearch> kept;

  BacktrackSolver() {
    this(null);
  }

  private BacktrackSolver(@Nullable AtomicReference<@Nullable ProvingSearch> kept) {
    this.kept = kept;
  }

  @Override
  public CistSolver resumable() {
    return new BacktrackSolver(new AtomicReference<>());
  }

  @Override
  public Availability availability() {
    return Availability.builtIn(
        "(exact search that counts wasted edges, with checked refutations)");
  }

  @Override
  public Role role() {
    return Role.EXHAUSTIVE;
  }

  @Override
  public Refuting refuting(Problem problem) {
    if (problem.maxDiameter().isPresent() || !takes(problem)) {
      return Refuting.NEVER;
    }
    return problem.requiresInner() ? Refuting.BY_WORD : Refuting.WITH_PROOF;
  }

  private static boolean takes(Problem problem) {
    return problem.network().lastVertex() < MAX_ORDER && problem.k() <= Long.SIZE;
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    return new Incumbent(problem, budget).run(() -> decide(problem, budget));
  }

  private Result decide(Problem problem, Budget budget) {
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
    if (!takes(problem)) {
      throw new InputException(
          "backtrack takes up to %,d vertices and %d trees; try the solver search",
          MAX_ORDER, Long.SIZE);
    }
    return count(problem, budget);
  }

  private Result count(Problem problem, Budget budget) {
    ProvingSearch earlier = kept == null ? null : kept.get();
    ProvingSearch search = earlier != null ? earlier : new ProvingSearch(problem);
    if (kept != null) {
      kept.set(search);
    }
    Incumbent incumbent = new Incumbent(problem, budget);
    Worker builder =
        new Worker(
            problem,
            search.instance(),
            incumbent,
            new SplittableRandom(budget.seed()),
            new Work(budget));
    Predicate<int[]> enough =
        colours -> {
          builder.report(colours);
          return incumbent.finished();
        };
    return incumbent.result(search.run(budget, enough).orElse(UNPROVED));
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
