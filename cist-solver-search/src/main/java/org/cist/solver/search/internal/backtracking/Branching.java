package org.cist.solver.search.internal.backtracking;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses the vertex and the colour to assume next. It first completes the lightest colour, which
 * is small and wastes little, and then any colour that is nearly complete, since that seldom
 * succeeds. Otherwise it takes the vertex with the fewest cheap colours.
 */
final class Branching {
  /** A colour is nearly complete if its share needs at most so many more vertices. */
  private static final int NEARLY = 2;

  /** What a colour counts as a choice, by how much its loss exceeds the vertex's least. */
  private static final double[] CHOICE = powers(0.3, 64);

  /** A vertex counts so much less for each coloured neighbour, and for each unit of least loss. */
  private static final double PER_NEIGHBOUR = 0.75;

  private static final int NEIGHBOURS_PER_LOSS = 3;

  /** The same for each unit of weight: a heavy vertex fills its colour. */
  private static final double PER_WEIGHT = 0.85;

  private final Tally tally;
  private final BitGraph graph;
  private final int width;
  private final double[] urgency;
  private final double[] heaviness;
  private final long[] dominated;

  /** The last choice. */
  int vertex;

  int colour;

  Branching(Tally tally) {
    this.tally = tally;
    graph = tally.graph;
    width = graph.width;
    urgency = powers(PER_NEIGHBOUR, graph.order);
    heaviness =
        Arrays.stream(graph.weight).mapToDouble(weight -> Math.pow(PER_WEIGHT, weight)).toArray();
    dominated = new long[width];
  }

  private static double[] powers(double base, int count) {
    return IntStream.range(0, count).mapToDouble(i -> Math.pow(base, i)).toArray();
  }

  /** Chooses in a narrowed state. Returns false if no vertex is free. */
  boolean choose() {
    vertex = -1;
    int growing = graph.lightest && isOpen(0) ? 0 : nearlyComplete();
    if (growing >= 0) {
      grow(growing);
    }
    if (vertex < 0) {
      mostConstrained();
    }
    return vertex >= 0;
  }

  private boolean isOpen(int c) {
    long open = 0;
    for (int w = 0; w < width; w++) {
      open |= tally.may(c, w) & tally.free(w);
    }
    return open != 0;
  }

  private int nearlyComplete() {
    int nearest = -1;
    int fewest = NEARLY * graph.leastWeight + 1;
    for (int c = 0; c < graph.k; c++) {
      int lacking = Math.max(0, tally.ends(c) - tally.hasShare(c));
      if (lacking < fewest && isOpen(c)) {
        fewest = lacking;
        nearest = c;
      }
    }
    return nearest;
  }

  /** Takes the neighbour of the colour that dominates the most new vertices. */
  private void grow(int c) {
    boolean empty = true;
    Arrays.fill(dominated, 0);
    for (int w = 0; w < width; w++) {
      for (long set = tally.may(c, w) & ~tally.free(w); set != 0; set &= set - 1) {
        empty = false;
        int row = ((w << 6) + numberOfTrailingZeros(set)) * width;
        for (int x = 0; x < width; x++) {
          dominated[x] |= graph.adjacent[row + x];
        }
      }
    }
    int most = -1;
    for (int w = 0; w < width; w++) {
      for (long set = tally.may(c, w) & tally.free(w) & (empty ? -1 : dominated[w]);
          set != 0;
          set &= set - 1) {
        int v = (w << 6) + numberOfTrailingZeros(set);
        int gain = 0;
        for (int x = 0; x < width; x++) {
          gain += bitCount(graph.adjacent[v * width + x] & ~dominated[x]);
        }
        if (gain > most) {
          most = gain;
          vertex = v;
          colour = c;
        }
      }
    }
  }

  private void mostConstrained() {
    double best = Double.MAX_VALUE;
    for (int w = 0; w < width; w++) {
      for (long set = tally.free(w); set != 0; set &= set - 1) {
        int v = (w << 6) + numberOfTrailingZeros(set);
        int leastLoss = tally.leastLoss(v);
        double choices = 0;
        int cheapest = -1;
        for (long colours = tally.colours(v); colours != 0; colours &= colours - 1) {
          int c = numberOfTrailingZeros(colours);
          int over = tally.loss(v, c) - leastLoss;
          choices += CHOICE[Math.min(CHOICE.length - 1, over)];
          cheapest = cheapest < 0 && over == 0 ? c : cheapest;
        }
        int pressure = NEIGHBOURS_PER_LOSS * leastLoss;
        for (int x = 0; x < width; x++) {
          pressure += bitCount(graph.adjacent[v * width + x] & ~tally.free(x));
        }
        double score = choices * urgency[Math.min(urgency.length - 1, pressure)] * heaviness[v];
        if (score < best) {
          best = score;
          vertex = v;
          colour = cheapest;
        }
      }
    }
  }
}
