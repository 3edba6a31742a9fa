package org.cist.solver.search.internal.backtracking;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cist.core.Progress;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.PartChecker;
import org.cist.core.refutation.Steps;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.search.internal.partition.Instance;

/**
 * The counting search of a whole problem, with two observers: the checker, and the proof's file.
 */
public final class ProvingSearch {
  private final Problem problem;
  private final Instance instance;
  private final CountingSearch search;

  /** The kind {@code cases} cannot speak of required vertices, so those have no proof. */
  private final Optional<Proof> proof;

  private record Proof(PartChecker checker, RunningCheck check, KeptSteps steps) {}

  /** For k of at least 2, and no degree below k. */
  public ProvingSearch(Problem problem) {
    this.problem = problem;
    instance = new Instance(problem);
    CountingSearch.Start start = CountingSearch.Start.of(instance);
    proof = problem.requiresInner() ? Optional.empty() : Optional.of(proof(problem, start));
    search =
        new CountingSearch(
            start, proof.map(each -> List.of(each.steps(), each.check())).orElse(List.of()));
  }

  private static Proof proof(Problem problem, CountingSearch.Start start) {
    Steps.Builder list = Steps.builder();
    list.putOff(start.open().get(0).name());
    Steps head = list.build();
    PartChecker checker =
        new PartChecker(
            Claim.of(problem.network(), problem.k()),
            new Argument.Cases(start.lightest(), head),
            Progress.SILENT);
    return new Proof(checker, new RunningCheck(checker), new KeptSteps(head));
  }

  /** Why a problem is impossible, once the search has ended with no solution. */
  public static String reason(Problem problem) {
    return "an exhaustive search found no partition of the vertices into "
        + problem.k()
        + " sets that could be the trees' inner vertices (Araki's theorem)"
        + (problem.requiresInner() ? ", given the required ones" : "");
  }

  /**
   * One turn, as {@link CountingSearch#run}.
   *
   * @return "impossible", or "unknown" at a limit; or nothing if it has ended with solutions
   */
  public Optional<Result> run(Budget budget, Predicate<int[]> enough) {
    boolean ended = search.run(budget, enough);
    if (ended && search.solved()) {
      return Optional.empty();
    }
    if (!ended) {
      return Optional.of(new Result.Unknown(budget.stopReason() + "; " + search.headway()));
    }
    if (!proof.map(each -> each.check().finish(budget)).orElse(true)) {
      return Optional.of(new Result.Unknown(budget.stopReason() + " in the check of a refutation"));
    }
    String reason = reason(problem);
    return Optional.of(
        proof
            .map(each -> each.checker().conclude(each.steps().whole()))
            .map(checked -> Result.Impossible.checked(reason, checked))
            .orElseGet(() -> new Result.Impossible(reason)));
  }

  /** The graph and the required vertices. */
  public Instance instance() {
    return instance;
  }
}
