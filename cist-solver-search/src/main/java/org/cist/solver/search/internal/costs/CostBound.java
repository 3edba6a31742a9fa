package org.cist.solver.search.internal.costs;

import java.math.BigDecimal;
import java.util.List;
import org.cist.core.CandidateLink;
import org.cist.solver.internal.reasons.PebbleGame;
import org.cist.solver.search.internal.links.LinkMatroid;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * What the cheapest k edge-disjoint spanning trees cost, by the pebble game on all offers.
 *
 * @param cost no links that give k CIST cost less
 * @param links nor can they be fewer
 */
public record CostBound(BigDecimal cost, long links) {
  /**
   * If the work ends early, each link that is lacking counts as dear as the last that was taken.
   *
   * @param refuted whether the graph is known to need a link
   */
  public static CostBound of(Instance graph, Offers offers, boolean refuted, Work work) {
    LinkMatroid forests = new Forests(graph, work);
    if (refuted && forests.faults() == 0) {
      forests = new AnyLink();
    }
    long links = forests.faults();
    // A game that was cut short has missed free edges. Its work stays over, so it takes no link.
    List<CandidateLink> taken = offers.cheapest(forests, work, work::over);
    BigDecimal last = sum(taken.subList(Math.max(0, taken.size() - 1), taken.size()));
    return new CostBound(
        sum(taken).add(last.multiply(BigDecimal.valueOf(forests.faults()))), links);
  }

  /** The costs as the decimals that they print as, added without rounding. */
  public static BigDecimal sum(List<CandidateLink> links) {
    return links.stream()
        .map(link -> BigDecimal.valueOf(link.cost()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Whether some links are as cheap and as few as can be. */
  public boolean isMetBy(List<CandidateLink> chosen) {
    return chosen.size() <= links && sum(chosen).compareTo(cost) <= 0;
  }

  private static final class Forests implements LinkMatroid {
    private final PebbleGame game;
    private final Work work;
    private long charged;
    private long faults;

    Forests(Instance graph, Work work) {
      this.work = work;
      game = PebbleGame.on(graph.graph, graph.k, this::charge);
      faults = game.partition().links();
    }

    /** Counts the game's steps as work, and says whether there may be more. */
    private boolean charge(long steps) {
      work.add(1 + steps - charged);
      charged = steps;
      return !work.over();
    }

    @Override
    public long faults() {
      return faults;
    }

    @Override
    public boolean wastes(int u, int v) {
      return game.joins(u, v);
    }

    @Override
    public boolean add(int u, int v) {
      boolean accepted = game.accepts(u, v);
      charge(game.steps());
      faults -= accepted ? 1 : 0;
      return accepted;
    }
  }

  private static final class AnyLink implements LinkMatroid {
    private long faults = 1;

    @Override
    public long faults() {
      return faults;
    }

    @Override
    public boolean wastes(int u, int v) {
      return false;
    }

    @Override
    public boolean add(int u, int v) {
      faults = 0;
      return true;
    }
  }
}
