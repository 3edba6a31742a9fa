package org.cist.solver.search.internal.beliefs;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.solver.search.internal.groups.Orbits;

/**
 * The state of belief propagation over the orbits: a message for each arc, and what each vertex
 * believes of its own colour. An edge is unused, or one end hangs on the other; {@link VertexSum}
 * gives the layout of a message. Most vertices soon settle, and are then seldom updated.
 */
final class Messages {
  /** The weight of an edge that no tree uses. */
  private static final double UNUSED_EDGE = 0.02;

  /** Added to each weight of a message, whose sum is about 1, so that nothing is ever ruled out. */
  private static final double FLOOR = 2e-6;

  /** A vertex is updated once its messages have changed by this much in all. */
  private static final double DUE = 0.7;

  /** What a sweep adds to that change, so that even a quiet vertex is updated once in 32. */
  private static final double AGEING = DUE / 32;

  /** A vertex's own doubt counts as so many times that change, since its pull depends on it. */
  private static final double DOUBT_AS_CHANGE = 3.5;

  /** A vertex is decided below this doubt. */
  private static final double DECIDED_DOUBT = 0.3;

  /** A colour is worth a try above this chance. */
  private static final double FAIR_CHANCE = 0.03;

  /** In a fixed order the two sides of a bipartite graph can drive each other to oscillate. */
  private static final int SWEEPS_PER_SHUFFLE = 16;

  /** Each vertex's likeliest colour. */
  final int[] colours;

  /** Whether that is likely enough to count on. */
  final boolean[] decided;

  final Nogoods nogoods;

  private final Orbits orbits;
  private final int k;
  private final double damping;
  private final SplittableRandom random;
  private final VertexSum vertexSum;

  /** 2k weights for each arc, which its tail has heard from its head. */
  private final double[] heard;

  private final double[] beliefs;
  private final double[] doubts;

  /** For each vertex, how much it has heard that is new since its last update. */
  private final double[] change;

  private final double[] weights;
  private final int[] turns;
  private int sweeps;
  private double totalDoubt;

  /** Starts with random messages. */
  Messages(Orbits orbits, Settings settings, SplittableRandom random) {
    this.orbits = orbits;
    this.k = orbits.k;
    this.random = random;
    this.damping = settings.damping();
    int order = orbits.order;
    int maxDegree =
        IntStream.range(0, order).map(v -> orbits.first[v + 1] - orbits.first[v]).max().orElse(0);
    vertexSum = VertexSum.of(k, maxDegree, settings.emptySlot());
    nogoods = new Nogoods(order * k, settings.closedCycle());
    heard = new double[2 * k * orbits.heads.length];
    Arrays.setAll(heard, i -> random.nextDouble(1, 2) / (3 * k));
    turns = IntStream.range(0, order).toArray();
    colours = new int[order];
    decided = new boolean[order];
    beliefs = new double[order * k];
    doubts = new double[order];
    change = new double[order];
    Arrays.fill(change, DUE);
    weights = new double[k];
  }

  /** The mean chance that a vertex has another colour than its likeliest. */
  double doubt() {
    return totalDoubt / orbits.order;
  }

  /** A vertex's next likeliest colour if that has a fair chance, and else its likeliest. */
  int runnerUp(int v) {
    int second = colours[v];
    double chance = FAIR_CHANCE;
    for (int c = 0; c < k; c++) {
      if (c != colours[v] && beliefs[v * k + c] > chance) {
        second = c;
        chance = beliefs[v * k + c];
      }
    }
    return second;
  }

  /**
   * Updates each vertex whose messages have changed, and returns how many those were.
   *
   * @param pull the log of the weight that a vertex adds to a colour that it is sure of
   * @param noise the width of the random term in that log
   */
  int sweep(double pull, double noise) {
    int updates = 0;
    if (sweeps++ % SWEEPS_PER_SHUFFLE == 0) {
      for (int i = 1; i < turns.length; i++) {
        int other = random.nextInt(i + 1);
        int swapped = turns[i];
        turns[i] = turns[other];
        turns[other] = swapped;
      }
    }
    for (int v : turns) {
      change[v] += AGEING;
      if (change[v] >= DUE) {
        update(v, pull, noise);
        updates++;
      }
    }
    return updates;
  }

  private void update(int v, double pull, double noise) {
    long bits = random.nextLong();
    for (int c = 0; c < k; c++, bits >>= 8) {
      double field = pull * beliefs[v * k + c] + noise / 256 * (byte) bits;
      weights[c] = roughExp(field) * nogoods.weight(v * k + c);
    }
    int first = orbits.first[v];
    int degree = orbits.first[v + 1] - first;
    vertexSum.sum(heard, 2 * k * first, degree, weights);
    believe(v);
    for (int i = 0; i < degree; i++) {
      // With a constant k, the JIT unrolls the short loops of the inlined call.
      switch (k) {
        case 3 -> send(first + i, 6 * i, 3);
        case 4 -> send(first + i, 8 * i, 4);
        default -> send(first + i, 2 * k * i, k);
      }
    }
  }

  /** (1 + x / 32)^32, which is as good as the exponential for a pull, and far cheaper. */
  private static double roughExp(double x) {
    double power = 1 + x / 32;
    for (int i = 0; i < 5; i++) {
      power *= power;
    }
    return power;
  }

  private void believe(int v) {
    double total = 0;
    int likeliest = 0;
    for (int c = 0; c < k; c++) {
      total += weights[c];
      likeliest = weights[c] > weights[likeliest] ? c : likeliest;
    }
    double scale = 1 / total;
    for (int c = 0; c < k; c++) {
      beliefs[v * k + c] = weights[c] * scale;
      nogoods.believe(v * k + c, weights[c] * scale);
    }
    double own = 1 - weights[likeliest] * scale;
    colours[v] = likeliest;
    decided[v] = own < DECIDED_DOUBT;
    totalDoubt += own - doubts[v];
    doubts[v] = own;
    change[v] = DOUBT_AS_CHANGE * own;
  }

  /** Sends the answer over an arc, in the colours of the orbit at its end. */
  private void send(int arc, int from, int k) {
    double[] answers = vertexSum.answers;
    double filled = 0;
    double hanging = 0;
    for (int c = 0; c < k; c++) {
      filled += answers[from + c];
      hanging += answers[from + k + c];
    }
    double scale = 1 / (2 * filled + hanging);
    double unused = UNUSED_EDGE * filled;
    int back = orbits.reverse[arc];
    double moved = 0;
    for (int c = 0; c < k; c++) {
      int at = 2 * k * back + orbits.across(back, c);
      moved +=
          put(at, answers[from + c] * scale)
              + put(at + k, (answers[from + k + c] + unused) * scale);
    }
    change[orbits.heads[arc]] += moved;
  }

  /** Moves a weight towards a new one, which rounding may have put below 0. Returns the gap. */
  private double put(int at, double weight) {
    double target = Math.abs(weight) + FLOOR;
    double gap = heard[at] - target;
    heard[at] = target + damping * gap;
    return Math.abs(gap);
  }
}
