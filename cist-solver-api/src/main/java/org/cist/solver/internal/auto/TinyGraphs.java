package org.cist.solver.internal.auto;

import java.util.Optional;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.Verifier;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.internal.graphs.Words;
import org.cist.solver.internal.reasons.Obstacle;
import org.cist.solver.internal.reasons.Obstacles;
import org.cist.solver.internal.words.WordSearch;

/**
 * A millisecond of {@link WordSearch}. It knows no conditions, but a graph without any trees has
 * none that meet them. Where it finds none, a partition may give the proof.
 */
final class TinyGraphs implements CistSolver {
  private static final Result OPEN = new Result.Unknown("the search of tiny graphs leaves it open");

  @Override
  public Availability availability() {
    return Availability.builtIn("(a search on machine words)");
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    Network network = problem.network();
    if (network.lastVertex() >= WordSearch.MAX_ORDER || !WordSearch.takes(problem.k())) {
      return OPEN;
    }
    WordSearch search = new WordSearch(problem.k());
    WordSearch.Outcome outcome = search.decide(Words.neighbours(network), network.order());
    Optional<Obstacle> partition =
        outcome == WordSearch.Outcome.FOUND
            ? Optional.empty()
            : Obstacles.partition(network, problem.k());
    if (partition.isPresent()) {
      Refutation proof = new Refutation(Claim.of(network, problem.k()), partition.get().argument());
      return Result.Impossible.checked(
          partition.get().reason(), RefutationChecker.check(proof, Progress.SILENT));
    }
    if (outcome == WordSearch.Outcome.NONE) {
      return new Result.Impossible(
          "an exhaustive search found no partition of the vertices into "
              + problem.k()
              + " sets that could be the trees' inner vertices (Araki's theorem)");
    }
    Incumbent incumbent = new Incumbent(problem, budget);
    if (outcome == WordSearch.Outcome.FOUND) {
      incumbent.consider(Verifier.verify(network, search.trees()));
    }
    return incumbent.result(OPEN);
  }
}
