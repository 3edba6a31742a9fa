package org.cist.solver.search.internal.beliefs;

import java.util.List;
import java.util.SplittableRandom;
import org.cist.solver.search.internal.beliefs.BeliefSearch.Best;
import org.cist.solver.search.internal.groups.OrbitFaults;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.partition.Work;

/** Runs of message passing over one set of orbits, each from random messages to a colouring. */
final class BeliefRun {
  /** Above this doubt the likeliest colours are too far from trees to be worth a count. */
  private static final double COUNTED_DOUBT = 0.05;

  /** Message passing does so many times the work of a count between two of them. */
  private static final int WORK_PER_COUNT = 20;

  /** A colouring is polished if it has at most so many faults. */
  private static final int POLISHED_FAULTS = 4;

  /** Polishing gets at most one part in so many of the work. */
  private static final int POLISH_SHARE = 10;

  /** A search for cycles costs about as much as a count. */
  private static final int SWEEPS_PER_CYCLE_SEARCH = 16;

  /** The first chance of each choice on a cycle that has closed. */
  private static final double CLOSED_CHANCE = 0.9;

  /** What a sweep costs apart from its updates, as a share of updating all vertices. */
  private static final double SWEEP_OVERHEAD = 0.04;

  private final Orbits orbits;
  private final SplittableRandom random;
  private final Work work;
  private final OrbitFaults counter;
  private final Cycles cycles;
  private final List<int[]> shortCycles;

  BeliefRun(Orbits orbits, SplittableRandom random, Work work) {
    this.orbits = orbits;
    this.random = random;
    this.work = work;
    counter = new OrbitFaults(orbits);
    cycles = new Cycles(orbits);
    shortCycles = cycles.shortest();
  }

  /** The work of updating vertices with so many arcs in all, in the units of {@link Work}. */
  static long cost(long arcs, int k) {
    return arcs * ((((long) k * k) << k) / 8 + 2L * k + 2);
  }

  /** Ends at a colouring with no fault, or after so many updates for each vertex. */
  Best run(double length) {
    Settings settings = Settings.of(orbits.k);
    Messages messages = new Messages(orbits, settings, random);
    shortCycles.forEach(cycle -> messages.nogoods.add(cycle, 1.0 / orbits.k));
    Reinforcement schedule = new Reinforcement(orbits.k, settings, length);
    long fullSweep = cost(orbits.heads.length, orbits.k);
    int[] best = messages.colours;
    int least = Integer.MAX_VALUE;
    long start = work.done();
    long nextCount = 0;
    long polished = 0;
    for (int sweep = 1; least > 0 && !schedule.ended() && !work.over(); sweep++) {
      double updated = messages.sweep(schedule.pull(), schedule.noise()) / (double) orbits.order;
      work.add((long) Math.ceil((updated + SWEEP_OVERHEAD) * fullSweep));
      schedule.advance(updated + SWEEP_OVERHEAD, messages.doubt());
      if (messages.doubt() > COUNTED_DOUBT) {
        continue;
      }
      if (sweep % SWEEPS_PER_CYCLE_SEARCH == 0) {
        for (int[] cycle : cycles.separating(messages.colours, messages.decided)) {
          messages.nogoods.add(cycle, CLOSED_CHANCE);
        }
      }
      if (work.done() >= nextCount) {
        int[] colours = messages.colours.clone();
        int faults = count(colours);
        long counted = work.done();
        if (faults <= POLISHED_FAULTS && polished * POLISH_SHARE < counted - start) {
          faults = polish(colours, faults, messages);
          polished += work.done() - counted;
        }
        best = faults <= least ? colours : best;
        least = Math.min(least, faults);
        nextCount = work.done() + WORK_PER_COUNT * countCost();
      }
    }
    return new Best(orbits.lift(best), count(best));
  }

  /** Gives each vertex in doubt its next likeliest colour, where that adds no fault. */
  private int polish(int[] colours, int faults, Messages messages) {
    int least = faults;
    for (int v = 0; v < orbits.order && least > 0; v++) {
      int likeliest = colours[v];
      colours[v] = messages.runnerUp(v);
      int now = colours[v] == likeliest ? least : count(colours);
      colours[v] = now <= least ? colours[v] : likeliest;
      least = Math.min(least, now);
    }
    return least;
  }

  private long countCost() {
    return 2L * orbits.heads.length + (long) orbits.k * orbits.order;
  }

  private int count(int[] colours) {
    work.add(countCost());
    return counter.count(colours);
  }
}
