package org.cist.solver.search.internal.orbits;

import java.util.SplittableRandom;
import org.cist.solver.search.internal.beliefs.BeliefSearch;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.partition.Work;

/** Message passing among orbits, where they are too many and their edges too few for annealing. */
final class BeliefTrial implements Trial {
  private final Orbits orbits;
  private final BeliefSearch search;
  private final Work work;
  private int[] best = {};
  private int faults;
  private int sum;
  private int runs;
  private int done;

  BeliefTrial(Orbits orbits, SplittableRandom random, Work work) {
    this.orbits = orbits;
    this.work = work;
    search = new BeliefSearch(orbits, random, work);
  }

  @Override
  public Orbits orbits() {
    return orbits;
  }

  @Override
  public boolean begin(int rung) {
    runs = 1 << rung;
    done = 0;
    sum = 0;
    faults = Integer.MAX_VALUE;
    return true;
  }

  @Override
  public boolean run(long until) {
    for (; done < runs && faults > 0; done++) {
      if (work.done() >= until || work.over()) {
        return false;
      }
      BeliefSearch.Best run = search.next();
      best = run.colours();
      faults = Math.min(faults, run.faults());
      sum += run.faults();
    }
    return true;
  }

  @Override
  public int faults() {
    return faults;
  }

  @Override
  public double distance() {
    return faults + (double) sum / done;
  }

  @Override
  public int[] solution() {
    return best;
  }
}
