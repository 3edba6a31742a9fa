package org.cist.solver.search.internal.costs;

import java.util.Optional;
import java.util.SplittableRandom;
import org.cist.solver.search.internal.partition.Work;

/** One cooling of a colouring on the price of its completion from a pool, a window at a time. */
final class CostAnnealer {
  /** The least vertices in a window. Large graphs get more, since each window reads the pool. */
  private static final int WINDOW = 12;

  /** The moves in a window, for each of its vertices. */
  private static final int MOVES = 4;

  private final LinkPool pool;
  private final int[] colours;
  private final double penalty;
  private final SplittableRandom random;
  private final Work work;
  private final boolean[] inside;
  private final int[] members;

  /** The vertices that the last move recoloured, and their colours before. */
  private final int[] moved;

  private final int[] before;
  private final int[] best;
  private double least = Double.POSITIVE_INFINITY;

  CostAnnealer(LinkPool pool, int[] start, double penalty, SplittableRandom random, Work work) {
    this.pool = pool;
    this.penalty = penalty;
    this.random = random;
    this.work = work;
    colours = start.clone();
    best = start.clone();
    inside = new boolean[start.length];
    members = new int[Math.min(start.length, Math.max(WINDOW, (int) Math.sqrt(start.length) / 2))];
    moved = new int[members.length];
    before = new int[members.length];
  }

  /** The cheapest colouring that it meets and the pool can complete, if there is one. */
  Optional<int[]> run(long moves, double hottest, double coldest) {
    long windows = 1 + moves / ((long) MOVES * members.length);
    for (long i = 0; i < windows && !work.over(); i++) {
      int size = gather();
      anneal(size, hottest * StrictMath.pow(coldest / hottest, (i + 1.0) / windows));
      for (int j = 0; j < size; j++) {
        inside[members[j]] = false;
      }
    }
    return Double.isFinite(least) ? Optional.of(best) : Optional.empty();
  }

  /** Grows a window round a random vertex, and gives its size. */
  private int gather() {
    members[0] = random.nextInt(colours.length);
    inside[members[0]] = true;
    int size = 1;
    for (int tries = 8 * members.length; tries > 0 && size < members.length; tries--) {
      int v = step(members[random.nextInt(size)]);
      if (!inside[v]) {
        inside[v] = true;
        members[size++] = v;
      }
    }
    return size;
  }

  private void anneal(int size, double temperature) {
    Window window = new Window(pool, colours, inside, penalty, work);
    double price = window.price(Double.MAX_VALUE);
    for (int move = MOVES * size; move > 0 && !work.over(); move--) {
      int length = recolour(members[random.nextInt(size)]);
      double next = window.price(price + temperature * random.nextExponential());
      if (Double.isFinite(next)) {
        price = next;
        if (price < least && window.mended()) {
          least = price;
          System.arraycopy(colours, 0, best, 0, best.length);
        }
      } else {
        for (int i = length - 1; i >= 0; i--) {
          colours[moved[i]] = before[i];
        }
      }
    }
  }

  /** Exchanges two colours along a short walk inside the window, and gives its length. */
  private int recolour(int start) {
    int k = pool.graph.k;
    int own = colours[start];
    int other = (own + 1 + random.nextInt(k - 1)) % k;
    int length = 0;
    int v = start;
    do {
      moved[length] = v;
      before[length++] = colours[v];
      colours[v] = colours[v] == own ? other : own;
      int last = v;
      for (int tries = 4; tries > 0 && (v == last || !inside[v] || v == start); tries--) {
        v = step(last);
      }
    } while (inside[v] && length < moved.length && random.nextBoolean());
    return length;
  }

  private int step(int v) {
    return (int) pool.near.neighbour(v, random.nextInt(pool.near.degree(v)));
  }
}
