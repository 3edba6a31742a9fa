package org.cist.solver.search.internal.backtracking;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.List;
import org.cist.core.refutation.Steps;

/**
 * Takes from each vertex the colours that would make the state dead at once, and colours a vertex
 * that has one left. Each colour that it takes is a step of the proof. The cheap rules go first.
 */
final class Narrowing {
  private final Tally tally;
  private final BitGraph graph;
  private final Spanning spanning;
  private final int k;
  private final int width;

  /** For each colour, its least share, and the most that the other colours leave it. */
  private final int[] least;

  private final int[] most;

  /** The free vertices that lose an edge in each of their colours, and their least losses. */
  private final long[] doomed;

  private final int[] leastLoss;

  /** The spare edges, and their ends, that are not spoken for. */
  private int slack;

  private int shareSlack;
  private Steps.Visitor<RuntimeException> tracer = new StepCounter();
  private boolean changed;

  /** How often it has gone through the rules. */
  long passes;

  Narrowing(Tally tally) {
    this.tally = tally;
    graph = tally.graph;
    spanning = new Spanning(tally, this::exclude);
    k = graph.k;
    width = graph.width;
    least = new int[k];
    most = new int[k];
    doomed = new long[width];
    leastLoss = new int[graph.order];
  }

  /** Narrows until nothing changes. Returns false if the state is dead. */
  boolean run(Steps.Visitor<RuntimeException> steps) {
    tracer = steps;
    do {
      passes++;
      if (!colourForced() || !sharesFit() || !lossesFit()) {
        return false;
      }
      changed = false;
      for (int c = 0; c < k; c++) {
        if (!excludeFrom(c)) {
          return false;
        }
      }
      while (!changed && tally.stale() != 0) {
        if (!spanning.narrow(numberOfTrailingZeros(tally.stale()))) {
          return false;
        }
      }
    } while (changed);
    return true;
  }

  private void exclude(int c, int word, long vertices) {
    if (vertices != 0) {
      for (long set = vertices; set != 0; set &= set - 1) {
        tracer.assume((word << 6) + numberOfTrailingZeros(set), c);
        tracer.close(List.of());
      }
      tally.remove(c, word, vertices);
      changed = true;
    }
  }

  /** Returns false if a vertex has no colour left. */
  private boolean colourForced() {
    for (int w = 0; w < width; w++) {
      long one = 0;
      long two = 0;
      for (int c = 0; c < k; c++) {
        two |= one & tally.may(c, w);
        one |= tally.may(c, w);
      }
      if (one != graph.all[w]) {
        return false;
      }
      for (long set = tally.free(w) & ~two; set != 0; set &= set - 1) {
        int v = (w << 6) + numberOfTrailingZeros(set);
        tally.colour(v, numberOfTrailingZeros(tally.colours(v)));
        if (tally.waste() > graph.spare) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean sharesFit() {
    shareSlack = 2 * graph.spare;
    for (int c = 0; c < k; c++) {
      int share = tally.hasShare(c);
      int behind = tally.ends(c) - share;
      least[c] = behind <= 0 ? share : share + graph.roundUp(behind);
      if (least[c] > tally.mayShare(c)) {
        return false;
      }
      shareSlack -= least[c];
    }
    int ofLightest =
        graph.lightest ? Math.min(shareSlack, graph.lightestShare - least[0]) : shareSlack;
    if (ofLightest < 0) {
      return false;
    }
    for (int c = 0; c < k; c++) {
      most[c] = least[c] + graph.roundDown(c == 0 ? ofLightest : shareSlack);
    }
    return true;
  }

  private boolean lossesFit() {
    slack = graph.spare - tally.waste();
    for (int w = 0; w < width; w++) {
      long set = tally.free(w);
      for (int c = 0; c < k; c++) {
        set &= tally.lossy(c, w) | ~tally.may(c, w);
      }
      doomed[w] = set;
      for (; set != 0 && slack >= 0; set &= set - 1) {
        int v = (w << 6) + numberOfTrailingZeros(set);
        leastLoss[v] = tally.leastLoss(v);
        slack -= leastLoss[v];
      }
    }
    return slack >= 0;
  }

  /** Takes a colour from the vertices whose weight or loss does not fit. False if that is fatal. */
  private boolean excludeFrom(int c) {
    int weightRoom = most[c] - tally.hasShare(c);
    boolean asked = false;
    for (int w = 0; w < width; w++) {
      long open = tally.may(c, w) & tally.free(w);
      if (open == 0) {
        continue;
      }
      if (weightRoom < graph.leastWeight && !asked) {
        asked = true;
        if (spanning.refutesFull(c)) {
          return false;
        }
      }
      long out = weightRoom < graph.leastWeight ? open : costly(c, w, open & tally.lossy(c, w));
      for (long set = weightRoom < graph.mostWeight ? open & ~out : 0; set != 0; set &= set - 1) {
        out |= graph.weight[(w << 6) + numberOfTrailingZeros(set)] > weightRoom ? set & -set : 0;
      }
      exclude(c, w, out);
    }
    return true;
  }

  /** Those of some vertices whose loss in a colour is above the slack, or overfills a share. */
  private long costly(int c, int w, long lossy) {
    int room = most[c] - tally.ends(c);
    if (lossy == 0 || room == 0) {
      return lossy;
    }
    // One wasted edge rounds up the share of each colour at its ends that has none to spare.
    boolean brimming = least[c] == tally.ends(c) && 2 * graph.step > shareSlack;
    long out = slack == 0 ? lossy & ~doomed[w] : 0;
    for (int j = 0; j < k; j++) {
      if (j == c ? room < 2 : (brimming ? least[j] : most[j]) == tally.ends(j)) {
        out |= tally.losing(c, j, w) & lossy;
      }
    }
    for (long set = lossy & ~out; set != 0; set &= set - 1) {
      int v = (w << 6) + numberOfTrailingZeros(set);
      int limit = slack + ((doomed[w] & set & -set) == 0 ? 0 : leastLoss[v]);
      out |= tally.loss(v, c) > Math.min(room, limit) ? set & -set : 0;
    }
    return out;
  }
}
