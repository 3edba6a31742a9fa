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
import org.cist.core.internal.reasons.PebbleGame;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.core.refutation.Refutation;
import org.cist.core.refutation.RefutationChecker;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolveListener;
import org.cist.solver.Solvers;
import org.cist.solver.search.internal.links.LinkSearch;
import org.cist.solver.search.internal.links.Mending;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Roots;
import org.cist.solver.search.internal.partition.Work;

/**
 * Looks for the fewest new links with which a graph has k CIST. Among equally few it prefers links
 * whose ends are few steps apart. When the time is up, it finishes in about linear time with the
 * links at hand. A graph too large for that is refused at the start. The budget's listener hears
 * each number of links as {@code approached}.
 *
 * <pre>{@code
 * Augmentation plan = FewestLinks.find(backbone, 2, Budget.of(Duration.ofSeconds(10)));
 * }</pre>
 */
public final class FewestLinks {
  /** The steps for each edge that the bound may take, even when the time is up. */
  private static final long BOUND_STEPS = 64;

  /** The effort for a graph that may need no link: at least, and for each edge and tree. */
  private static final double SOLVING_EFFORT = 1;

  private static final double SOLVING_EFFORT_PER_EDGE = 5e-5;

  /** The share of the time after which fewer links give way to shorter ones. */
  private static final double REDUCING_SHARE = 0.9;

  /** The slots and edges for which an answer is built, verified and written in a second. */
  private static final double SIZE_PER_SECOND = 1e6;

  /** Each tree passes over all edges, so for each so many trees that time is needed once more. */
  private static final int TREES_PER_ROUND = 250;

  /** How long after the time limit the answer may come. */
  private static final double GRACE_SECONDS = 1;

  private FewestLinks() {}

  /**
   * Searches until the links are proved fewest, there has long been no gain, or the budget ends.
   *
   * @throws InputException if no links can do, since there are fewer than 2k vertices, or if the
   *     graph with its links is too large to store, or to finish within a second after the time
   *     limit
   */
  public static Augmentation find(Network network, int k, Budget budget) {
    return search(Problem.of(network, k), budget, false);
  }

  /** As {@link #find}, but only a proof or the end of the budget ends the search. */
  public static Augmentation persist(Network network, int k, Budget budget) {
    return search(Problem.of(network, k), budget, true);
  }

  private static Augmentation search(Problem problem, Budget whole, boolean patient) {
    Network network = problem.network();
    requireRoom(network, problem.k());
    Budget budget = forSearching(network, problem.k(), whole);
    Instance graph = new Instance(problem);
    SplittableRandom random = new SplittableRandom(budget.seed());
    Work work = new Work(budget);
    LinkSearch search = new LinkSearch(graph, random, work);
    budget.listener().approached(search.best().links().size());

    Argument.Partition partition =
        PebbleGame.play(
            graph.graph,
            graph.k,
            steps -> steps < BOUND_STEPS * graph.heads.length / 2 || !budget.exhausted());
    Optional<CheckedRefutation> proof = Optional.empty();
    if (partition.links() > 0) {
      Refutation refutation = new Refutation(problem.denial(), partition);
      proof = Optional.of(RefutationChecker.check(refutation, Progress.SILENT));
    } else if (!search.best().links().isEmpty()) {
      Result asItIs = solve(problem, budget);
      if (asItIs instanceof Result.Found found) {
        return new Augmentation(network, found.cist(), proof);
      }
      proof = asItIs.refutation();
    }

    long bound = Math.max(partition.links(), proof.isPresent() ? 1 : 0);
    work.renew(budget.endingIn(REDUCING_SHARE * budget.remainingSeconds()));
    search.reduce(bound, patient, links -> budget.listener().approached((int) links));
    work.renew(budget);
    search.shorten();
    return new Augmentation(network, trees(network, graph, search.best(), random, work), proof);
  }

  private static void requireRoom(Network network, int k) {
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

  /** The budget less the time that even the plainest answer takes. */
  private static Budget forSearching(Network network, int k, Budget whole) {
    double size = (double) k * network.order() + network.edgeCount().doubleValue();
    int rounds = 1 + k / TREES_PER_ROUND;
    double finishing = size * rounds / SIZE_PER_SECOND - GRACE_SECONDS;
    double limit = whole.remainingSeconds() + whole.elapsedSeconds();
    if (limit < finishing && whole.limitReached().orElse(null) != Limit.CANCELLED) {
      throw new InputException(
          "%s is too large to get links for %d %s within the time limit; allow at least %.0f s",
          network.name(), k, k == 1 ? "tree" : "trees", Math.ceil(finishing));
    }
    return whole.endingIn(whole.remainingSeconds() - finishing);
  }

  /** Where no partition shows a lack, the graph is a question for the solvers. */
  private static Result solve(Problem problem, Budget budget) {
    double size = problem.k() * problem.network().edgeCount().doubleValue();
    double effort = Math.max(SOLVING_EFFORT, SOLVING_EFFORT_PER_EDGE * size);
    Budget share =
        budget
            .endingIn(budget.remainingSeconds() / 2)
            .withEffort(Math.min(effort, budget.effort()))
            .withListener(SolveListener.NONE);
    Solvers solvers = Solvers.onDemand(budget.listener()::note);
    return solvers.withProof(problem, solvers.solver(Solvers.AUTO).solve(problem, share), share);
  }

  private static Cist trees(
      Network network, Instance graph, Mending mending, SplittableRandom random, Work work) {
    Network larger = mending.links().isEmpty() ? network : joined(network, graph, mending.links());
    Instance mended = new Instance(Problem.of(larger, graph.k));
    int[] colours = mending.colours();
    int[][] roots = new Roots(mended, colours, work).central(true, random);
    return Verifier.verify(larger, ColourTrees.of(mended.graph, colours, roots));
  }

  private static Network joined(Network network, Instance graph, List<Mending.Link> links) {
    StoredNetwork.Builder builder =
        StoredNetwork.builder(
            network.name() + " with " + links.size() + (links.size() == 1 ? " link" : " links"));
    for (int v = 0; v < graph.order; v++) {
      for (int arc = graph.first[v]; arc < graph.first[v + 1] && graph.heads[arc] < v; arc++) {
        builder.edge(graph.heads[arc], v);
      }
    }
    links.forEach(link -> builder.edge(link.from(), link.to()));
    return builder
        .build(LongStream.range(0, graph.order).mapToObj(network::label).toList())
        .withHints(
            network
                .hints()
                .withAdded(links.stream().map(link -> List.of(link.from(), link.to())).toList()));
  }
}
