package org.cist.hypercube.internal.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.core.internal.cubes.XorBasis;
import org.cist.solver.Budget;

/**
 * Anneals the columns and the colours of a periodic colouring together. A {@link SyndromeGroup}
 * permutes the colours regularly, so one syndrome of each regular orbit has colour 0, and only that
 * colour is judged. The columns are orbits of the group's matrix.
 *
 * <p>A slot is an orbit's syndrome of colour 0 with a colour on which it must hang. The cost is 2
 * for each tree among the slots, and 1 for each component or rank that colour 0 lacks, and for each
 * colour that a colourless syndrome does not see. A move updates each slot's edges in one number,
 * from which the trees are found by peeling leaves.
 */
public final class PeriodicSearch {
  private static final double HOT = 0.7;
  private static final double COLD = 0.3;
  private static final int EDGE = 1 << 24;
  private static final int TEMPERATURES = 64;
  private static final int MOVES_PER_COLUMN_MOVE = 16;

  /** Address bits in a row, whose columns are one orbit, and the columns that may start it. */
  private record Run(int first, int length, int[] starts) {}

  private final Network cube;
  private final SyndromeGroup group;
  private final int k;
  private final SplittableRandom random;
  private final int[] columns;
  private final List<Run> runs = new ArrayList<>();

  /** For each class the bits that may be flipped, in rising order. */
  private final int[][] bits = new int[2][];

  /** The colour of each orbit's first syndrome. */
  private final int[] values;

  /** For each slot, the sum over its edges of {@link #EDGE} and the slot at the other end. */
  private final int[] edges;

  private final int[] peeled;

  /** The slots without an edge, but for those of colour 0. */
  private int bare;

  private final long[] walks;
  private final int[] queue;

  /** A search for as many trees as the group has elements. */
  public PeriodicSearch(Network cube, SyndromeGroup group, long seed) {
    this.cube = cube;
    this.group = group;
    k = group.order;
    random = new SplittableRandom(seed);
    columns = new int[Long.bitCount(cube.lastVertex())];
    int n = cube.degree(0);
    int size = group.matrix.length;
    if (columns.length == n) {
      addRuns(0, n, 0, size);
      Arrays.fill(bits, IntStream.range(0, n).toArray());
    } else {
      for (int side = 0; side < 2; side++) {
        int first = side * (n - 1);
        addRuns(first, n - 1, 0, size / 2);
        bits[side] = IntStream.range(0, n).map(i -> i < n - 1 ? first + i : 2 * n - 2).toArray();
      }
      addRuns(2 * n - 2, 1, size / 2, size);
    }
    values = new int[group.firsts.length];
    edges = new int[values.length * k];
    peeled = new int[edges.length];
    walks = new long[values.length];
    queue = new int[values.length];
  }

  /** Divides some bits into the longest orbits that fit, with columns from a range. */
  private void addRuns(int first, int count, int least, int bound) {
    for (int done = 0, length = group.period; done < count; ) {
      if (group.period % length != 0 || done + length > count) {
        length--;
        continue;
      }
      int steps = length;
      int[] starts =
          IntStream.range(least, bound).filter(s -> group.power(steps, s) == s).toArray();
      runs.add(new Run(first + done, length, starts));
      done += length;
    }
  }

  /**
   * Anneals afresh, again and again, until a colouring has no fault. The listener hears the cost at
   * the end of each try.
   *
   * @throws org.cist.solver.UnsolvedException if the budget ends first
   */
  public PeriodicColouring find(int movesPerTry, Budget budget) {
    for (int cost = anneal(movesPerTry, budget); cost > 0; cost = anneal(movesPerTry, budget)) {
      budget.listener().approached(cost);
    }
    int[] colours = IntStream.range(0, group.matrix.length).map(this::colour).toArray();
    return new PeriodicColouring(cube, k, columns, colours);
  }

  private int anneal(int moves, Budget budget) {
    Arrays.setAll(values, orbit -> random.nextInt(k));
    Arrays.fill(edges, 0);
    bare = values.length * (k - 1);
    for (Run run : runs) {
      setColumns(run, run.starts[random.nextInt(run.starts.length)]);
      count(run, 1);
    }
    int cost = cost(Integer.MAX_VALUE);
    for (int step = 0; step < TEMPERATURES && cost > 0; step++) {
      budget.check();
      double uphill = StrictMath.exp(-1 / (HOT + (COLD - HOT) * step / TEMPERATURES));
      for (int i = 0; i < moves / TEMPERATURES && cost > 0; i++) {
        int allowed = cost;
        for (double draw = 1 - random.nextDouble(); draw < uphill; draw /= uphill) {
          allowed++;
        }
        int after = i % MOVES_PER_COLUMN_MOVE == 0 ? redraw(allowed) : recolour(allowed);
        if (after <= allowed) {
          cost = after;
        }
      }
    }
    return cost;
  }

  /** Gives the cost after a move, which is taken back if that is more than allowed. */
  private int recolour(int allowed) {
    int orbit = random.nextInt(values.length);
    int old = values[orbit];
    setValue(orbit, (old + 1 + random.nextInt(k - 1)) % k);
    int cost = cost(allowed);
    if (cost > allowed) {
      setValue(orbit, old);
    }
    return cost;
  }

  private int redraw(int allowed) {
    Run run = runs.get(random.nextInt(runs.size()));
    int old = columns[run.first];
    replace(run, run.starts[random.nextInt(run.starts.length)]);
    int cost = cost(allowed);
    if (cost > allowed) {
      replace(run, old);
    }
    return cost;
  }

  private void replace(Run run, int start) {
    count(run, -1);
    setColumns(run, start);
    count(run, 1);
  }

  private void setColumns(Run run, int start) {
    for (int i = 0; i < run.length; i++) {
      columns[run.first + i] = i == 0 ? start : group.matrix[columns[run.first + i - 1]];
    }
  }

  private int[] bits(int syndrome) {
    return bits[syndrome < group.matrix.length / 2 ? 0 : 1];
  }

  private int colour(int syndrome) {
    int orbit = group.orbit[syndrome];
    return orbit == SyndromeGroup.SHORT
        ? PeriodicColouring.NONE
        : group.minus(values[orbit], group.minus(0, group.element[syndrome]));
  }

  private void count(Run run, int change) {
    for (int orbit = 0; orbit < values.length; orbit++) {
      int s = group.firsts[orbit];
      if (Arrays.binarySearch(bits(s), run.first) >= 0) {
        for (int bit = run.first; bit < run.first + run.length; bit++) {
          int t = s ^ columns[bit];
          if (group.orbit[t] != SyndromeGroup.SHORT) {
            count(orbit, group.orbit[t], group.minus(colour(t), values[orbit]), change);
          }
        }
      }
    }
  }

  /** Adds or removes one end of an edge, which leads from colour 0 to a colour in another orbit. */
  private void count(int orbit, int other, int colour, int change) {
    if (colour != 0) {
      int slot = orbit * k + colour;
      bare -= edges[slot] == 0 ? 1 : 0;
      edges[slot] += change * (EDGE + other * k + group.minus(0, colour));
      bare += edges[slot] == 0 ? 1 : 0;
    }
  }

  private void setValue(int orbit, int value) {
    int s = group.firsts[orbit];
    int old = values[orbit];
    for (int bit : bits(s)) {
      int t = s ^ columns[bit];
      int other = group.orbit[t];
      if (other != SyndromeGroup.SHORT && other != orbit) {
        int colour = colour(t);
        count(orbit, other, group.minus(colour, old), -1);
        count(other, orbit, group.minus(old, colour), -1);
        count(orbit, other, group.minus(colour, value), 1);
        count(other, orbit, group.minus(value, colour), 1);
      }
    }
    values[orbit] = value;
  }

  /** The cost, or any number above what is allowed. */
  private int cost(int allowed) {
    int cost = trees(allowed);
    return cost > allowed ? cost : cost + unseen() + disconnection();
  }

  /** Peels leaves. An edge that an element turns round has one end, and leaves half a tree. */
  private int trees(int allowed) {
    int cost = 2 * bare;
    if (cost <= allowed) {
      System.arraycopy(edges, 0, peeled, 0, edges.length);
    }
    for (int start = 0; start < edges.length && cost <= allowed; start++) {
      for (int leaf = start; peeled[leaf] / EDGE == 1; ) {
        int next = peeled[leaf] - EDGE;
        peeled[next] -= EDGE + leaf;
        peeled[leaf] = 0;
        cost += next == leaf ? 1 : peeled[next] == 0 ? 2 : 0;
        leaf = next;
      }
    }
    return cost;
  }

  private int unseen() {
    int cost = 0;
    for (int s : group.shortFirsts) {
      long seen = 0;
      for (int bit : bits(s)) {
        int colour = colour(s ^ columns[bit]);
        seen |= colour == PeriodicColouring.NONE ? 0 : 1L << colour;
      }
      cost += k - Long.bitCount(seen);
    }
    return cost;
  }

  private int disconnection() {
    Arrays.fill(walks, -1);
    XorBasis cycles = new XorBasis();
    int components = 0;
    for (int start = 0, next = 0, size = 0; start < values.length; start++) {
      if (walks[start] < 0) {
        components++;
        walks[start] = 0;
        queue[size++] = group.apply(group.minus(0, values[start]), group.firsts[start]);
      }
      for (; next < size; next++) {
        int s = queue[next];
        for (int bit : bits(s)) {
          int t = s ^ columns[bit];
          if (colour(t) == 0) {
            long walk = walks[group.orbit[s]] ^ (1L << bit);
            if (walks[group.orbit[t]] < 0) {
              walks[group.orbit[t]] = walk;
              queue[size++] = t;
            } else {
              cycles.add(walk ^ walks[group.orbit[t]]);
            }
          }
        }
      }
    }
    int needed = columns.length - Integer.numberOfTrailingZeros(group.matrix.length);
    return components - 1 + Math.max(0, needed - cycles.rank());
  }
}
