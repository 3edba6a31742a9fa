package org.cist.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Verifier;
import org.cist.core.internal.words.Words;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Constructions;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolverException;
import org.cist.solver.Subproblems;
import org.cist.solver.internal.words.WordSearch;
import org.jspecify.annotations.Nullable;

/**
 * One solve of {@code auto}: a construction if there is one, a search of a tiny graph on machine
 * words, and then rounds in which each {@link Stage} has a turn. Each round has twice the effort of
 * the last.
 */
final class Rounds {
  /** For each edge and tree: enough for the search to colour an easy graph. */
  private static final double FIRST_EFFORT = 5e-6;

  /** A prime, so that no round of one seed repeats a round of a nearby seed. */
  private static final long SEED_STEP = 1_000_003;

  private final Supplier<List<Stage>> bound;
  private final List<Stage> stages = new ArrayList<>();
  private final Problem problem;
  private final Budget budget;
  private final Incumbent incumbent;
  private final double size;
  private @Nullable Result refutation;
  private @Nullable RuntimeException failure;

  Rounds(Supplier<List<Stage>> bound, Problem problem, Budget budget, Incumbent incumbent) {
    this.bound = bound;
    this.problem = problem;
    this.budget = budget;
    this.incumbent = incumbent;
    this.size = problem.k() * (1 + problem.network().edgeCount().doubleValue());
  }

  /** The result for the case that the incumbent has no trees afterwards. */
  Result result() {
    try {
      construct();
    } catch (SolverException e) {
      budget.listener().note(e.getMessage() + "; going on without it");
    }
    searchOnWords();
    double effort = FIRST_EFFORT * size;
    for (int round = 0; !settled() && !budget.exhausted() && effort <= budget.effort(); round++) {
      if (round == 0) {
        stages.addAll(budget.offTheClock(bound));
      }
      if (stages.isEmpty()) {
        return giveUp();
      }
      Budget seeded = budget.withSeed(budget.seed() + SEED_STEP * round);
      for (Stage stage : List.copyOf(stages)) {
        boolean alone = stages.size() == 1;
        if (!settled() && !budget.exhausted() && (alone || stage.joins(effort, size))) {
          ask(
              stage,
              alone ? seeded : stage.share(seeded, effort, size, incumbent.best().isPresent()));
        }
      }
      effort *= 2;
    }
    return refutation != null ? refutation : new Result.Unknown(budget.stopReason());
  }

  private boolean settled() {
    return refutation != null || incumbent.finished();
  }

  private void construct() {
    Network network = problem.network();
    if (network.family().isEmpty()) {
      return;
    }
    // No search can start on a graph that is too large to store, so one tree too many will do
    // there.
    int spare = network.edgeCount().doubleValue() > Limits.MAX_EDGES ? 1 : 0;
    for (int k = problem.k(); k <= problem.k() + spare && incumbent.best().isEmpty(); k++) {
      construct(network, k);
    }
  }

  private void construct(Network network, int k) {
    if (budget.offTheClock(() -> Constructions.preferred(network, k)).isPresent()
        && Constructions.build(network, k, null, Subproblems.none(budget))
            instanceof Result.Found found) {
      if (k > problem.k()) {
        incumbent.consider(
            Verifier.verify(
                network, found.cist().trees().subList(0, problem.k()), budget.progress()));
        return;
      }
      incumbent.consider(found.cist());
      incumbent.prove(found.diameterBound());
      if (problem.maxDiameter().orElse(Integer.MAX_VALUE) < found.diameterBound()) {
        refutation =
            new Result.Impossible(
                "the least possible diameter is "
                    + found.diameterBound()
                    + ", as the construction declares");
      }
    }
  }

  /** It knows no conditions, but a graph without any trees has none that meet them. */
  private void searchOnWords() {
    Network network = problem.network();
    if (settled()
        || network.lastVertex() >= WordSearch.MAX_ORDER
        || !WordSearch.takes(problem.k())) {
      return;
    }
    WordSearch search = new WordSearch(problem.k());
    WordSearch.Outcome outcome = search.decide(Words.neighbours(network), network.order());
    if (outcome == WordSearch.Outcome.FOUND) {
      incumbent.consider(Verifier.verify(network, search.trees()));
    } else if (outcome == WordSearch.Outcome.NONE) {
      refutation =
          new Result.Impossible(
              "an exhaustive search found no partition of the vertices into "
                  + problem.k()
                  + " sets that could be the trees' inner vertices (Araki's theorem)");
    }
  }

  /** Asks one solver for trees that are better than the best so far. */
  private void ask(Stage stage, Budget share) {
    Optional<CistSolver> solver = stage.solver(budget);
    if (solver.isEmpty()) {
      stages.remove(stage);
      return;
    }
    boolean improving = incumbent.best().isPresent();
    try {
      if (incumbent.ask(solver.get(), share) instanceof Result.Impossible no && !improving) {
        refutation = no;
      }
    } catch (InputException e) {
      // The problem is past this solver's limits. The others go on.
      drop(stage, e);
    } catch (SolverException e) {
      budget.listener().note(e.getMessage() + "; going on without it");
      drop(stage, e);
    }
  }

  private void drop(Stage stage, RuntimeException why) {
    stages.remove(stage);
    failure = failure == null ? why : failure;
  }

  private Result giveUp() {
    if (incumbent.best().isPresent()) {
      return new Result.Unknown(budget.stopReason());
    }
    throw failure != null
        ? failure
        : new SolverException(
            "no solver is available; add cist-solver-search or an engine to the class path");
  }
}
