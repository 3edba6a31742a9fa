package org.cist.solver.internal.auto;

import org.cist.core.Network;
import org.cist.core.Verifier;
import org.cist.core.internal.words.Words;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.internal.words.WordSearch;

/**
 * A millisecond of {@link WordSearch}. It knows no conditions, but a graph without any trees has
 * none that meet them.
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
