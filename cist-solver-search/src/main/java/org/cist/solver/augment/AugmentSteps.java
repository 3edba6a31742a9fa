package org.cist.solver.augment;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Limit;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.Verifier;
import org.cist.core.internal.ColourTrees;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolveListener;
import org.cist.solver.Solvers;
import org.cist.solver.internal.reasons.PebbleGame;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Roots;
import org.cist.solver.search.internal.partition.Work;

/** What the searches for the fewest and for the cheapest links have in common. */
final class AugmentSteps {
  /** The steps for each edge that the bound may take, even when the time is up. */
  private static final long BOUND_STEPS = 64;

  /** The effort for a graph that may need no link: at least, and for each edge and tree. */
  private static final double SOLVING_EFFORT = 1;

  private static final double SOLVING_EFFORT_PER_EDGE = 5e-5;

  /** The slots and edges for which an answer is built, verified and written in a second. */
  private static final double SIZE_PER_SECOND = 1e6;

  /** Each tree passes over all edges, so for each so many trees that time is needed once more. */
  private static final int TREES_PER_ROUND = 250;

  /** How long after the time limit the answer may come. */
  private static final double GRACE_SECONDS = 1;

  private AugmentSteps() {}

  /** Refuses a graph that is too small for any links to do, or too large to store with them. */
  static void requireRoom(Network network, int k) {
    if (network.lastVertex() < 2L * k - 1) {
      throw new InputException(
          "%s has %d %s, and no links can give %d %s to fewer than %d%s",
          network.name(),
          network.vertexCount(),
          network.lastVertex() == 0 ? "vertex" : "vertices",
          k,
          k == 1 ? "tree with an edge" : "trees",
          2L * k,
          network.lastVertex() < 3 ? "" : "; ask for at most " + (network.lastVertex() + 1) / 2);
    }
    if (network.lastVertex() >= Limits.MAX_VERTICES) {
      throw new InputException(
          "%s has %,d vertices, past the limit of %,d for adding links",
          network.name(), network.vertexCount(), Limits.MAX_VERTICES);
    }
    Limits.requireStorable(
        network.name() + " with " + k + " trees", network.order(), k * network.lastVertex());
  }

  /** The budget less the time that even the plainest answer takes, of which some is given. */
  static Budget forSearching(Network network, int k, double seconds, Budget whole) {
    double size = (double) k * network.order() + network.edgeCount().doubleValue();
    int rounds = 1 + k / TREES_PER_ROUND;
    double finishing = seconds + size * rounds / SIZE_PER_SECOND - GRACE_SECONDS;
    double limit = whole.remainingSeconds() + whole.elapsedSeconds();
    if (limit < finishing && whole.limitReached().orElse(null) != Limit.CANCELLED) {
      throw new InputException(
          "%s is too large to get links for %d %s within the time limit; allow at least %.0f s",
          network.name(), k, k == 1 ? "tree" : "trees", Math.ceil(finishing));
    }
    return whole.endingIn(whole.remainingSeconds() - finishing);
  }

  /** Where no partition shows a lack, the graph is a question for the solvers. */
  static Result solve(Problem problem, Budget budget) {
    double size = problem.k() * problem.network().edgeCount().doubleValue();
    double effort = Math.max(SOLVING_EFFORT, SOLVING_EFFORT_PER_EDGE * size);
    return ask(
        problem,
        budget
            .endingIn(budget.remainingSeconds() / 2)
            .withEffort(Math.min(effort, budget.effort())));
  }

  /**
   * What {@code auto} says, with a proof if one is found. The listener hears only of faulty
   * plugins.
   */
  static Result ask(Problem problem, Budget budget) {
    Budget silent = budget.withListener(SolveListener.NONE);
    Solvers solvers = Solvers.onDemand(budget.listener()::note);
    return solvers.withProof(problem, solvers.solver(Solvers.AUTO).solve(problem, silent), silent);
  }

  /** The partition that lacks most edges, or the best that is found in time. */
  static Argument.Partition partition(Instance graph, Budget budget) {
    return PebbleGame.play(
        graph.graph,
        graph.k,
        steps -> steps < BOUND_STEPS * graph.heads.length / 2 || !budget.exhausted());
  }

  /** The checked refutation that a partition gives, if it shows a lack. */
  static Optional<CheckedRefutation> proof(Problem problem, Argument.Partition partition) {
    return partition.links() == 0
        ? Optional.empty()
        : Optional.of(
            RefutationChecker.check(new Refutation(problem.denial(), partition), Progress.SILENT));
  }

  /** The verified trees of a colouring that has no fault. */
  static Cist trees(Problem mended, int[] colours, SplittableRandom random, Work work) {
    Instance graph = new Instance(mended);
    int[][] roots = new Roots(graph, colours, work).central(true, random);
    return Verifier.verify(mended.network(), ColourTrees.of(graph.graph, colours, roots));
  }

  /** The graph with more links, which its hints mark and its name counts by a noun. */
  static Network joined(Network network, List<List<Integer>> links, String noun) {
    if (links.isEmpty()) {
      return network;
    }
    StoredNetwork graph = StoredNetwork.of(network);
    StoredNetwork.Builder builder =
        StoredNetwork.builder(
            network.name() + " with " + links.size() + " " + noun + (links.size() == 1 ? "" : "s"));
    for (int v = 0; v < graph.order(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1) && graph.head(arc) < v; arc++) {
        builder.edge(graph.head(arc), v);
      }
    }
    links.forEach(link -> builder.edge(link.get(0), link.get(1)));
    return builder
        .build(LongStream.range(0, graph.order()).mapToObj(network::label).toList())
        .withHints(network.hints().withAdded(links));
  }
}
