package org.cist.solver.search.internal.costs;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cist.core.CandidateLink;
import org.cist.solver.search.internal.links.Slots;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * Holds the colouring with the cheapest completion so far, and anneals it in ever longer rounds.
 *
 * <p>A round chooses from a pool: the links that have completed some colouring, random ones among
 * them. These are the short links at each vertex, and the long ones that a remote group needs.
 */
public final class CostSearch {
  /** The moves for each vertex in the first round, and their growth from round to round. */
  private static final int FIRST_MOVES = 10;

  private static final double GROWTH = 1.3;

  /** The first temperature of a round, at least, as a share of the mean cost of a link. */
  private static final double MILD = 0.3;

  /** The last temperature, as a share of the cost of a usual link. */
  private static final double COLD = 0.02;

  /** The random colourings that are completed before each round. */
  private static final int SAMPLES = 4;

  /** The moves for each vertex with no gain, after which a search may give up. */
  private static final long PATIENCE = 20_000;

  private final Instance graph;
  private final Offers offers;
  private final SplittableRandom random;
  private final Work work;
  private final Set<CandidateLink> pooled = new HashSet<>();
  private Completion best;

  /**
   * A colouring, and links that mend all its faults.
   *
   * @param colours for each vertex, the tree in which it may be inner
   * @param links by rising cost
   * @param cost their sum
   */
  @SuppressWarnings("ArrayRecordComponent") // It is neither compared nor changed.
  public record Completion(int[] colours, List<CandidateLink> links, BigDecimal cost) {
    /** The cheapest for a colouring, unless the offers cannot complete it. */
    public static Optional<Completion> of(Instance graph, int[] colours, Offers offers, Work work) {
      return of(graph, colours, offers, work, () -> false);
    }

    private static Optional<Completion> of(
        Instance graph, int[] colours, Offers offers, Work work, BooleanSupplier stop) {
      Slots slots = Slots.of(graph, colours);
      List<CandidateLink> links = offers.cheapest(slots, work, stop);
      return slots.faults() > 0
          ? Optional.empty()
          : Optional.of(new Completion(colours, links, CostBound.sum(links)));
    }

    private boolean beats(Completion other) {
      int byCost = cost.compareTo(other.cost);
      return byCost < 0 || (byCost == 0 && links.size() < other.links.size());
    }
  }

  /** Starts with a first answer. */
  public CostSearch(
      Instance graph, Offers offers, Completion first, SplittableRandom random, Work work) {
    this.graph = graph;
    this.offers = offers;
    this.random = random;
    this.work = work;
    best = first;
    pooled.addAll(first.links());
  }

  /** The cheapest so far, and of those the one with the fewest links. */
  public Completion best() {
    return best;
  }

  /**
   * Searches until the links meet the bound, or the work is over.
   *
   * @param patient whether to go on although there has long been no gain
   * @param gains hears each better completion
   */
  public void improve(CostBound bound, boolean patient, Consumer<Completion> gains) {
    long patience = Math.min(PATIENCE * graph.order, 100L << Math.min(graph.order, 40));
    double moves = (double) FIRST_MOVES * graph.order;
    double severity = 1;
    for (double idle = 0;
        graph.k > 1 && !bound.isMetBy(best.links()) && !work.over() && (patient || idle < patience);
        moves *= GROWTH) {
      LinkPool pool = pool();
      double mean = best.cost().doubleValue() / best.links().size() + pool.tie;
      double coldest = COLD * Math.min(mean, medianCost() + pool.tie);
      Optional<Completion> found =
          new CostAnnealer(pool, best.colours(), severity * pool.dearest(), random, work)
              .run((long) moves, mean * random.nextDouble(MILD, 1), coldest)
              .flatMap(colours -> complete(colours, pool));
      // Where few colourings can be completed, cheap faults lead away from them all.
      severity = found.isEmpty() ? 2 * severity : Math.max(1, severity / 1.2);
      idle += moves;
      if (found.isPresent() && found.get().beats(best)) {
        best = found.get();
        idle = 0;
        gains.accept(best);
      }
    }
  }

  /** Of the links that cost anything. Unlike the mean, it is not swayed by an ocean's crossing. */
  private double medianCost() {
    double[] costs =
        best.links().stream().mapToDouble(CandidateLink::cost).filter(c -> c > 0).toArray();
    return costs.length == 0 ? 0 : costs[(costs.length - 1) / 2];
  }

  private LinkPool pool() {
    for (int sample = 0; sample < SAMPLES && !work.over(); sample++) {
      int[] colours = random.ints(graph.order, 0, graph.k).toArray();
      pooled.addAll(offers.cheapest(Slots.of(graph, colours), work, work::over));
    }
    return new LinkPool(graph, pooled);
  }

  /** From all offers if there is time, and else from the pool. */
  private Optional<Completion> complete(int[] colours, LinkPool pool) {
    Optional<Completion> exact = Completion.of(graph, colours, offers, work, work::over);
    exact.ifPresent(completion -> pooled.addAll(completion.links()));
    return exact.or(() -> Completion.of(graph, colours, pool.offers, work));
  }
}
