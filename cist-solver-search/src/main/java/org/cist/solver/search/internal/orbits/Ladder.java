package org.cist.solver.search.internal.orbits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Decides which trials get a longer run: those that came nearer than most others of their size did
 * on the same rung. This is successive halving, without waiting for a rung to fill.
 */
final class Ladder {
  /** One trial in so many climbs. */
  private static final double CLIMBING = 3;

  /** The lowest rung counts as having seen so many worse trials, and each further one a half. */
  private static final double TRUST = 4;

  /** A rung that has seen so many trials forgets every other one. */
  private static final int REMEMBERED = 1024;

  private final List<List<Double>> rungs = new ArrayList<>();

  /** Records a run, and says whether its trial goes on. */
  boolean climbs(int rung, double distance) {
    if (rung == rungs.size()) {
      rungs.add(new ArrayList<>());
    }
    List<Double> seen = rungs.get(rung);
    int found = Collections.binarySearch(seen, distance);
    int rank = found < 0 ? ~found : found;
    seen.add(rank, distance);
    boolean climbs = (rank + 1) * CLIMBING <= seen.size() + Math.scalb(TRUST, -rung);
    for (int i = seen.size() == REMEMBERED ? REMEMBERED - 1 : 0; i > 0; i -= 2) {
      seen.remove(i);
    }
    return climbs;
  }
}
