package org.cist.solver.augment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.core.CandidateLink;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolverException;
import org.cist.solver.search.internal.costs.CostBound;
import org.cist.solver.search.internal.costs.CostSearch;
import org.cist.solver.search.internal.costs.CostSearch.Completion;
import org.cist.solver.search.internal.costs.ListedOffers;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * Looks for the cheapest candidates with which a graph has k CIST. Among equally cheap ones it
 * prefers fewer. The budget's listener hears the number of links of each cheaper choice as {@code
 * approached}.
 *
 * <pre>{@code
 * LinkPlan plan = CheapestLinks.find(Candidates.byLength(backbone), 2, Budget.unlimited());
 * }</pre>
 */
public final class CheapestLinks {
  /** The pairs times trees from which a first answer is chosen in a second. */
  private static final double PAIRS_PER_SECOND = 2.5e7;

  private final Candidates candidates;
  private final Network network;
  private final Problem problem;
  private final boolean patient;

  private CheapestLinks(Candidates candidates, int k, boolean patient) {
    this.candidates = candidates;
    this.network = candidates.network();
    this.problem = Problem.of(network, k);
    this.patient = patient;
  }

  /**
   * Searches until the cost meets its bound, there has long been no gain, or the budget ends.
   *
   * @throws InputException if the graph is too large, as for {@link FewestLinks#find}, or if each
   *     pair is a candidate and there are fewer than 2k vertices
   */
  public static LinkPlan find(Candidates candidates, int k, Budget budget) {
    return new CheapestLinks(candidates, k, false).plan(budget);
  }

  /** As {@link #find}, but only the bound or the end of the budget ends the search. */
  public static LinkPlan persist(Candidates candidates, int k, Budget budget) {
    return new CheapestLinks(candidates, k, true).plan(budget);
  }

  private LinkPlan plan(Budget whole) {
    int k = problem.k();
    if (network.lastVertex() > 0
        && network.lastVertex() < 2L * k - 1
        && candidates.offers() instanceof ListedOffers listed) {
      return new LinkPlan.Unmet(withAll(listed), settle(withAll(listed), whole));
    }
    AugmentSteps.requireRoom(network, k);
    double pairs =
        candidates.offers() instanceof ListedOffers ? 0 : Math.pow(network.order(), 2) / 2;
    Budget budget = AugmentSteps.forSearching(network, k, k * pairs / PAIRS_PER_SECOND, whole);
    Instance graph = new Instance(problem);
    Work work = new Work(budget);
    // With each pair on offer, any colouring with two vertices of each colour can be completed.
    Optional<Completion> first =
        Completion.of(graph, dealt(budget.seed()), candidates.offers(), work);
    if (first.isEmpty() && candidates.offers() instanceof ListedOffers listed) {
      Problem withAll = withAll(listed);
      Result result = settle(withAll, budget);
      if (!(result instanceof Result.Found found)) {
        return new LinkPlan.Unmet(withAll, result);
      }
      first = Completion.of(graph, found.cist().colours(v -> 0), listed, work);
    }
    return improve(
        graph,
        first.orElseThrow(() -> new SolverException("no links complete a sound colouring")),
        budget,
        work);
  }

  /** Equally many of each colour, shuffled, since a file's order may follow the map. */
  private int[] dealt(long seed) {
    List<Integer> colours = new ArrayList<>();
    IntStream.range(0, network.order()).forEach(v -> colours.add(v % problem.k()));
    Collections.shuffle(colours, new Random(seed));
    return colours.stream().mapToInt(Integer::intValue).toArray();
  }

  private Problem withAll(ListedOffers listed) {
    return Problem.of(joined(listed.links(), "candidate"), problem.k());
  }

  /** Trees, a checked refutation, or unknown. */
  private static Result settle(Problem withAll, Budget budget) {
    Result result = AugmentSteps.ask(withAll, budget);
    return result instanceof Result.Impossible no && no.refutation().isEmpty()
        ? new Result.Unknown(
            "a solver denies the trees, but no refutation was found within the limits")
        : result;
  }

  private LinkPlan improve(Instance graph, Completion first, Budget budget, Work work) {
    budget.listener().approached(first.links().size());
    Optional<CheckedRefutation> proof =
        AugmentSteps.proof(problem, AugmentSteps.partition(graph, budget));
    if (proof.isEmpty() && !first.links().isEmpty()) {
      Result asItIs = AugmentSteps.solve(problem, budget);
      if (asItIs instanceof Result.Found found) {
        return new LinkPlan.Priced(
            new Augmentation(network, found.cist(), proof), List.of(), BigDecimal.ZERO);
      }
      proof = asItIs.refutation();
    }
    CostBound bound = CostBound.of(graph, candidates.offers(), proof.isPresent(), work);
    SplittableRandom random = new SplittableRandom(budget.seed());
    CostSearch search = new CostSearch(graph, candidates.offers(), first, random, work);
    search.improve(bound, patient, better -> budget.listener().approached(better.links().size()));
    List<CandidateLink> links =
        search.best().links().stream()
            .sorted(
                Comparator.comparingInt(CandidateLink::source)
                    .thenComparingInt(CandidateLink::target))
            .toList();
    Problem mended = Problem.of(joined(links, "link"), graph.k);
    Cist cist = AugmentSteps.trees(mended, search.best().colours(), random, work);
    return new LinkPlan.Priced(
        new Augmentation(network, cist, proof),
        links.stream().map(link -> BigDecimal.valueOf(link.cost())).toList(),
        bound.cost());
  }

  private Network joined(List<CandidateLink> links, String noun) {
    return AugmentSteps.joined(
        network, links.stream().map(link -> List.of(link.source(), link.target())).toList(), noun);
  }
}
