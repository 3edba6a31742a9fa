package org.cist.solver.search.internal.partition;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongToIntFunction;
import org.cist.core.Network;

/**
 * Tries the colourings that a family guesses, and keeps only one that has no fault. Regular
 * patterns give long trees, so they are for graphs on which the other methods find none at first.
 */
public final class Guesses {
  /** The arcs that the other methods have to themselves. A small graph ends within them. */
  private static final long WAIT = 1_000_000;

  /**
   * Where hardly an edge is spare annealing is slow, so guessing then gets so many arcs at once.
   */
  private static final long LEAD = 50_000_000;

  /** From there on it gets one part in so many of the work. */
  private static final int SHARE = 4;

  private final Network network;
  private final Instance instance;
  private final SplittableRandom random;
  private final Work work;
  private long spent;

  public Guesses(Network network, Instance instance, SplittableRandom random, Work work) {
    this.network = network;
    this.instance = instance;
    this.random = random;
    this.work = work;
  }

  /** Whether the family has guesses. */
  public boolean offered() {
    return network.guessColouring(instance.k, new SplittableRandom(0)).isPresent();
  }

  /** Guesses until one is a solution, or the share of the work so far is used up. */
  public Optional<int[]> find() {
    Optional<int[]> found = Optional.empty();
    long lead =
        instance.spareEdges() <= instance.k
            ? Math.min(LEAD, (long) instance.order * instance.scanArcs())
            : 0;
    while (found.isEmpty()
        && work.done() >= WAIT
        && spent < lead + work.done() / SHARE
        && !work.over()) {
      Optional<LongToIntFunction> guess = network.guessColouring(instance.k, random);
      if (guess.isEmpty()) {
        break;
      }
      charge(instance.heads.length / 2 + 1L);
      found = guess.map(this::colours).filter(this::edgesFit).filter(this::isSolution);
    }
    return found;
  }

  private void charge(long arcs) {
    spent += arcs;
    work.add(arcs);
  }

  private int[] colours(LongToIntFunction guess) {
    int[] colours = instance.required.clone();
    for (int v = 0; v < colours.length; v++) {
      if (colours[v] == Instance.FREE) {
        colours[v] = Math.floorMod(guess.applyAsInt(v), instance.k);
      }
    }
    return colours;
  }

  /** The edges within colours are k trees, and perhaps the spare ones. Most guesses fail here. */
  private boolean edgesFit(int[] colours) {
    int arcs = 0;
    for (int v = 0; v < colours.length; v++) {
      for (int arc = instance.first[v]; arc < instance.first[v + 1]; arc++) {
        arcs += colours[v] == colours[instance.heads[arc]] ? 1 : 0;
      }
    }
    int extra = arcs / 2 - (instance.order - instance.k);
    return extra >= 0 && extra <= instance.spareEdges();
  }

  private boolean isSolution(int[] colours) {
    charge(instance.scanArcs());
    return new FaultCounter(new Colouring(instance, colours), true).count() == 0;
  }
}
