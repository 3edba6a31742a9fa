package org.cist.core.refutation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.cist.core.Limits;
import org.cist.core.StoredNetwork;

/**
 * The colours that each vertex may still have, and the five rules by which such a state is dead.
 * docs/refutations.md has the rules and their proof.
 *
 * <p>A vertex v of colour i has a slot (v, j) for each colour j. An edge to a vertex u of colour j
 * joins (v, j) to (u, i), so the slots form the components within a colour and between two. Every
 * count is one of the {@link #cells}, whose changes can be undone.
 */
final class CaseState {
  private static final int FREE = -1;

  /** The neighbours of each vertex as a set, with a bit for each in so many words. */
  private final int[][] adjacent;

  private final int words;
  private final int[] weights;
  private final int order;
  private final int k;
  private final boolean lightest;
  private final long spare;

  /** For each number that occurs, the next multiple of the weights' greatest common divisor. */
  private final int[] roundedUp;

  private final int[] cells;
  private int[] changes = new int[64];
  private int changed;

  // Where the counts start among the cells. The first are those of the slots: 1 if v has lost j.
  /** For each slot, its parent; or for a root, minus its size. */
  private final int parent;

  /** For each root between two colours, 1 if its component has a cycle. */
  private final int cyclic;

  /** For each vertex, its number of colours while it is free, and its one colour or FREE. */
  private final int left;

  private final int colour;

  /** For each colour: the ends of wasted edges, and the weight that has it. */
  private final int ends;

  private final int hasWeight;

  /** The set of the vertices that have a colour. */
  private final int coloured;

  /** The wasted edges, and the vertices with no colour. */
  private final int waste;

  private final int empty;

  /** The last vertex to get a colour, if the components lack its edges. At a mark none does. */
  private int unjoined = FREE;

  /** The colour that last failed to span the graph, which is the likeliest to fail next. */
  private int suspect;

  private final long[] seen;
  private final int[] queue;
  private final int[] dominated;
  private long visit;

  CaseState(StoredNetwork graph, int k, boolean lightest) {
    this.order = graph.order();
    this.k = k;
    this.lightest = lightest;
    words = (order + 31) / 32;
    Limits.requireHeap(
        "checking the cases", order * (80L * k + 4L * words) + 4L * graph.firstArc(order));
    adjacent = new int[order][words];
    weights = new int[order];
    BigInteger divisor = BigInteger.ZERO;
    for (int v = 0; v < order; v++) {
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        adjacent[v][graph.head(arc) >> 5] |= 1 << graph.head(arc);
      }
      weights[v] = graph.degree(v) - k;
      divisor = divisor.gcd(BigInteger.valueOf(weights[v]));
    }
    int step = Math.max(1, divisor.intValue());
    roundedUp = new int[graph.firstArc(order) + order];
    Arrays.setAll(roundedUp, x -> x + Math.floorMod(-x, step));
    spare = graph.firstArc(order) / 2 - (long) k * (order - 1);
    parent = order * k;
    cyclic = parent + order * k;
    left = cyclic + order * k;
    colour = left + order;
    ends = colour + order;
    hasWeight = ends + k;
    coloured = hasWeight + k;
    waste = coloured + words;
    empty = waste + 1;
    cells = new int[empty + 1];
    Arrays.fill(cells, parent, cyclic, -1);
    Arrays.fill(cells, left, colour, k);
    Arrays.fill(cells, colour, ends, FREE);
    seen = new long[order * k];
    queue = new int[order];
    dominated = new int[words];
  }

  boolean adjacent(int v, int u) {
    return (adjacent[v][u >> 5] & 1 << u) != 0;
  }

  int mark() {
    joinLast();
    return changed;
  }

  void undo(int mark) {
    unjoined = FREE;
    for (; changed > mark; changed -= 2) {
      cells[changes[changed - 2]] -= changes[changed - 1];
    }
  }

  private void add(int cell, int amount) {
    if (changed == changes.length) {
      changes = Arrays.copyOf(changes, 2 * changed);
    }
    changes[changed++] = cell;
    changes[changed++] = amount;
    cells[cell] += amount;
  }

  private boolean may(int v, int c) {
    return cells[v * k + c] == 0 && (cells[colour + v] == FREE || cells[colour + v] == c);
  }

  /** The slots of the colours that the vertices have lost. */
  BitSet lost() {
    BitSet lost = new BitSet();
    for (int slot = 0; slot < order * k; slot++) {
      lost.set(slot, !may(slot / k, slot % k));
    }
    return lost;
  }

  /** Takes all other colours from a vertex. */
  void assume(int v, int c) {
    if (cells[colour + v] == FREE && may(v, c)) {
      give(v, c);
      return;
    }
    for (int other = 0; other < k; other++) {
      if (other != c) {
        lose(v, other);
      }
    }
  }

  /** Takes a colour from a vertex, unless it has lost it already. */
  void lose(int v, int c) {
    if (!may(v, c)) {
      return;
    }
    add(v * k + c, 1);
    add(left + v, -1);
    if (cells[colour + v] == c) {
      add(empty, 1);
    } else if (cells[left + v] == 1) {
      int own = 0;
      while (!may(v, own)) {
        own++;
      }
      give(v, own);
    }
  }

  /** The waste grows by the vertex's loss. Most states are dead then, so its edges join later. */
  private void give(int v, int c) {
    joinLast();
    add(waste, loss(v, c, true));
    add(colour + v, c - FREE);
    add(coloured + (v >> 5), 1 << v);
    add(hasWeight + c, weights[v]);
    unjoined = v;
  }

  private void joinLast() {
    int v = unjoined;
    unjoined = FREE;
    for (int word = 0; word < words && v != FREE; word++) {
      for (int set = adjacent[v][word] & cells[coloured + word]; set != 0; set &= set - 1) {
        int u = 32 * word + Integer.numberOfTrailingZeros(set);
        int own = cells[colour + v];
        int other = cells[colour + u];
        join(root(v * k + other), root(u * k + own), own != other);
      }
    }
  }

  private int root(int slot) {
    int at = slot;
    while (cells[parent + at] >= 0) {
      at = cells[parent + at];
    }
    return at;
  }

  private void join(int a, int b, boolean betweenColours) {
    int large = cells[parent + a] < cells[parent + b] ? a : b;
    int small = a + b - large;
    if (betweenColours && cells[cyclic + large] == 0 && (a == b || cells[cyclic + small] == 1)) {
      add(cyclic + large, 1);
    }
    if (a != b) {
      add(parent + large, cells[parent + small]);
      add(parent + small, large - cells[parent + small]);
    }
  }

  /** The cheap rules go first. */
  boolean dead() {
    if (cells[empty] > 0 || sharesFail()) {
      return true;
    }
    for (int i = 0; i < k; i++, suspect = (suspect + 1) % k) {
      if (!spans(suspect)) {
        return true;
      }
    }
    return wasteFails() || IntStream.range(0, k).anyMatch(this::lacksWeight);
  }

  private int leastShare(int c) {
    int byWeight = cells[hasWeight + c] - (order - 2);
    return byWeight + roundedUp[Math.max(0, cells[ends + c] - byWeight)];
  }

  /** Rule 3. */
  private boolean lacksWeight(int c) {
    int most = -(order - 2);
    for (int v = 0; v < order; v++) {
      most += may(v, c) ? weights[v] : 0;
    }
    return leastShare(c) > most;
  }

  /** Rule 4. */
  private boolean sharesFail() {
    if (lightest && (long) k * leastShare(0) > 2 * spare) {
      return true;
    }
    long sum = 0;
    for (int c = 0; c < k; c++) {
      sum += leastShare(c);
    }
    return sum > 2 * spare;
  }

  /** Rule 5. */
  private boolean wasteFails() {
    joinLast();
    long sum = cells[waste];
    for (int v = 0; v < order && sum <= spare; v++) {
      if (cells[colour + v] == FREE) {
        int least = Integer.MAX_VALUE;
        for (int c = 0; c < k && least > 0; c++) {
          least = may(v, c) ? Math.min(least, loss(v, c, false)) : least;
        }
        sum += least;
      }
    }
    return sum > spare;
  }

  /**
   * The edges that a free vertex would waste in colour c. One edge into each component without a
   * cycle is of use, and so is one more to each other colour: the one that the vertex owns.
   *
   * @param taken whether it takes the colour now, so that the ends of those edges count
   */
  private int loss(int v, int c, boolean taken) {
    visit++;
    int loss = 0;
    for (int word = 0; word < words; word++) {
      for (int set = adjacent[v][word] & cells[coloured + word]; set != 0; set &= set - 1) {
        int u = 32 * word + Integer.numberOfTrailingZeros(set);
        int other = cells[colour + u];
        int component = root(u * k + c);
        if (cells[cyclic + component] == 0 && seen[component] != visit) {
          seen[component] = visit;
        } else if (other != c && seen[v * k + other] != visit) {
          seen[v * k + other] = visit;
        } else {
          loss++;
          if (taken) {
            add(ends + c, 1);
            add(ends + other, 1);
          }
        }
      }
    }
    return loss;
  }

  /** Rule 2: whether a connected, dominating set could lie between "has" and "may have". */
  private boolean spans(int c) {
    int having = 0;
    while (having < order && cells[colour + having] != c) {
      having++;
    }
    int size = 0;
    Arrays.fill(dominated, 0);
    // The component starts from the first vertex that has the colour, or else from all that may.
    for (int v = having < order ? having : 0; v <= Math.min(having, order - 1); v++) {
      if (may(v, c)) {
        dominated[v >> 5] |= 1 << v;
        queue[size++] = v;
      }
    }
    int count = size;
    for (int i = 0; i < size && count < order; i++) {
      for (int word = 0; word < words; word++) {
        int fresh = adjacent[queue[i]][word] & ~dominated[word];
        dominated[word] |= fresh;
        count += Integer.bitCount(fresh);
        for (int set = fresh; set != 0; set &= set - 1) {
          int u = 32 * word + Integer.numberOfTrailingZeros(set);
          if (may(u, c)) {
            queue[size++] = u;
          }
        }
      }
    }
    // A vertex that has the colour and is dominated by the component lies in it.
    return count == order;
  }
}
