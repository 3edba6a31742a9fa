package org.cist.solver.search.internal.backtracking;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

/** Narrows by the rule that each colour is connected and dominates the graph. */
final class Spanning {
  private final Tally tally;
  private final BitGraph graph;
  private final int width;
  private final Exclusion exclusion;

  /**
   * The vertices that the colour can reach, and those with one neighbour among them and with two.
   */
  private final long[] reach;

  private final long[] once;
  private final long[] twice;
  private final long[] front;

  /** Takes a colour from the vertices of one word of a set, each as a step of the proof. */
  interface Exclusion {
    void exclude(int c, int word, long vertices);
  }

  Spanning(Tally tally, Exclusion exclusion) {
    this.tally = tally;
    this.exclusion = exclusion;
    graph = tally.graph;
    width = graph.width;
    reach = new long[width];
    once = new long[width];
    twice = new long[width];
    front = new long[width];
  }

  /** Returns false if the colour cannot span the graph. */
  boolean narrow(int c) {
    boolean started = explore(c);
    for (int w = 0; w < width; w++) {
      if ((reach[w] | once[w]) != graph.all[w]) {
        return false;
      }
    }
    tally.clearStale(c);
    for (int w = 0; w < width; w++) {
      for (long set = once[w] & ~twice[w] & (started ? -1 : ~reach[w]); set != 0; set &= set - 1) {
        int u = (w << 6) + numberOfTrailingZeros(set);
        // A vertex needs a neighbour of each colour, unless it could be a colour all by itself.
        if (graph.weight[u] + graph.k < graph.order - 1 || (reach[w] >>> u & 1) == 0) {
          forceOnlyNeighbour(u, c);
        }
      }
    }
    return true;
  }

  /** From a vertex that has the colour, or else from all that may. Returns whether one has it. */
  private boolean explore(int c) {
    int start = -1;
    for (int w = 0; w < width; w++) {
      long has = tally.may(c, w) & ~tally.free(w);
      start = start < 0 && has != 0 ? (w << 6) + numberOfTrailingZeros(has) : start;
    }
    for (int w = 0; w < width; w++) {
      reach[w] = start < 0 ? tally.may(c, w) : w == start >> 6 ? 1L << start : 0;
      front[w] = reach[w];
      once[w] = 0;
      twice[w] = 0;
    }
    for (int w = 0; w < width; ) {
      long set = front[w];
      front[w] = 0;
      for (int x = 0; x < width && set != 0; x++) {
        long one = once[x];
        long two = twice[x];
        for (long rest = set; rest != 0; rest &= rest - 1) {
          long around = graph.adjacent[((w << 6) + numberOfTrailingZeros(rest)) * width + x];
          two |= one & around;
          one |= around;
        }
        once[x] = one;
        twice[x] = two;
        front[x] |= one & tally.may(c, x) & ~reach[x];
        reach[x] |= front[x];
      }
      w = set == 0 ? w + 1 : 0;
    }
    return start >= 0;
  }

  private void forceOnlyNeighbour(int u, int c) {
    for (int w = 0; w < width; w++) {
      long only = graph.adjacent[u * width + w] & reach[w] & tally.free(w);
      long others =
          only == 0 ? 0 : tally.colours((w << 6) + numberOfTrailingZeros(only)) & ~(1L << c);
      for (; others != 0; others &= others - 1) {
        exclusion.exclude(numberOfTrailingZeros(others), w, only);
      }
    }
  }

  /**
   * For a colour that no further vertex fits. If it does not dominate the graph, this takes it from
   * the fewest vertices that show so, which keeps the proof short, and returns true.
   */
  boolean refutesFull(int c) {
    for (int w = 0; w < width; w++) {
      front[w] = tally.may(c, w) & ~tally.free(w);
    }
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int v = 0; v < graph.order; v++) {
      long dominators = front[v >> 6] >>> v & 1;
      int candidates = 0;
      for (int w = 0; w < width; w++) {
        dominators |= graph.adjacent[v * width + w] & front[w];
        candidates += bitCount(graph.adjacent[v * width + w] & tally.may(c, w));
      }
      if (dominators == 0 && candidates < fewest) {
        fewest = candidates;
        best = v;
      }
    }
    for (int w = 0; w < width && best >= 0; w++) {
      long closed = graph.adjacent[best * width + w] | (w == best >> 6 ? 1L << best : 0);
      exclusion.exclude(c, w, closed & tally.may(c, w));
    }
    return best >= 0;
  }
}
