package org.cist.solver.search.internal.annealing;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.core.Covering;
import org.cist.core.Network;
import org.cist.solver.Problem;
import org.cist.solver.internal.reasons.Obstacles;
import org.cist.solver.search.internal.partition.Colouring;
import org.cist.solver.search.internal.partition.FaultCounter;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * Anneals on the smaller graph that a network covers, under {@link SheetRank}, and gives each
 * vertex the colour of its image.
 */
public final class QuotientSearch {
  private final Network network;
  private final Instance instance;
  private final SplittableRandom random;
  private final Work work;
  private @Nullable Instance quotient;

  /** The network gives the structure, and the instance its arrays; no vertex may be required. */
  public QuotientSearch(Network network, Instance instance, SplittableRandom random, Work work) {
    this.network = network;
    this.instance = instance;
    this.random = random;
    this.work = work;
  }

  /** Whether there is a quotient, so small that it should be tried before the graph itself. */
  public boolean farSmaller() {
    return network.covering().filter(cover -> cover.rank() >= Tuning.FAR_SMALLER_RANK).isPresent();
  }

  /** Beside the trees' edges, each colour needs one to close a cycle for each bit of a sheet. */
  private boolean hasRoom(Covering covering) {
    Network small = covering.quotient();
    return small.edgeCount().longValue() >= instance.k * (small.lastVertex() + covering.rank())
        && Obstacles.find(small, instance.k).isEmpty();
  }

  /**
   * A colouring with no fault, if there is a covering and a fresh run of so many arcs finds one.
   */
  public Optional<int[]> find(long arcs) {
    Covering covering = network.covering().orElse(null);
    if (covering == null || (quotient == null && !hasRoom(covering))) {
      return Optional.empty();
    }
    if (quotient == null) {
      quotient = new Instance(Problem.of(covering.quotient(), instance.k));
    }
    Colouring state = Colouring.random(quotient, random);
    Annealer annealer = new Annealer(state, new SheetRank(state, covering, work), random, work);
    if (!annealer.run(arcs, Metropolis.temperature(quotient.order, random))) {
      return Optional.empty();
    }
    int[] lifted =
        IntStream.range(0, instance.order)
            .map(v -> state.colour[(int) covering.projection().applyAsLong(v)])
            .toArray();
    // The family's covering is not taken on trust.
    return Optional.of(lifted)
        .filter(colours -> new FaultCounter(new Colouring(instance, colours), true).count() == 0);
  }
}
