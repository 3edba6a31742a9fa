package org.cist.solver.augment;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.search.internal.links.LinkSearch;
import org.cist.solver.search.internal.partition.Instance;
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
  /** The share of the time after which fewer links give way to shorter ones. */
  private static final double REDUCING_SHARE = 0.9;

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
    AugmentSteps.requireRoom(network, problem.k());
    Budget budget = AugmentSteps.forSearching(network, problem.k(), 0, whole);
    Instance graph = new Instance(problem);
    SplittableRandom random = new SplittableRandom(budget.seed());
    Work work = new Work(budget);
    LinkSearch search = new LinkSearch(graph, random, work);
    budget.listener().approached(search.best().links().size());

    Argument.Partition partition = AugmentSteps.partition(graph, budget);
    Optional<CheckedRefutation> proof = AugmentSteps.proof(problem, partition);
    if (proof.isEmpty() && !search.best().links().isEmpty()) {
      Result asItIs = AugmentSteps.solve(problem, budget);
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
    List<List<Integer>> links =
        search.best().links().stream().map(link -> List.of(link.from(), link.to())).toList();
    Network larger = AugmentSteps.joined(network, links, "link");
    Cist cist =
        AugmentSteps.trees(Problem.of(larger, graph.k), search.best().colours(), random, work);
    return new Augmentation(network, cist, proof);
  }
}
