package org.cist.core.refutation;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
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

  private final int[][] neighbours;
  private final int order;
  private final int k;
  private final boolean lightest;
  private final long spare;
  private final int step;

  private final int[] cells;
  private int[] changes = new int[64];
  private int changed;

  // Where the counts start among the cells. The first are those of the slots: 1 if v has lost j.
  /** For each slot, its parent; or for a root, minus its size. */
  private final int parent;

  /** For each root between two colours, 1 if its component has a cycle. */
  private final int cyclic;

  /** For each vertex, its number of colours, and its one colour or FREE. */
  private final int left;

  private final int colour;

  /** For each colour: the ends of wasted edges, and the weight that has it and that may have it. */
  private final int ends;

  private final int hasWeight;
  private final int mayWeight;

  /** The wasted edges, and the vertices with no colour. */
  private final int waste;

  private final int empty;

  private final long[] seen;
  private final int[] queue;
  private long visit;

  CaseState(StoredNetwork graph, int k, boolean lightest) {
    this.order = graph.order();
    this.k = k;
    this.lightest = lightest;
    Limits.requireHeap("checking the cases", 80L * order * k + 4L * graph.firstArc(order));
    neighbours = new int[order][];
    BigInteger divisor = BigInteger.ZERO;
    for (int v = 0; v < order; v++) {
      int first = graph.firstArc(v);
      neighbours[v] = new int[graph.degree(v)];
      Arrays.setAll(neighbours[v], port -> graph.head(first + port));
      divisor = divisor.gcd(BigInteger.valueOf(weight(v)));
    }
    step = Math.max(1, divisor.intValue());
    spare = graph.firstArc(order) / 2 - (long) k * (order - 1);
    parent = order * k;
    cyclic = 2 * parent;
    left = 3 * parent;
    colour = left + order;
    ends = colour + order;
    hasWeight = ends + k;
    mayWeight = hasWeight + k;
    waste = mayWeight + k;
    empty = waste + 1;
    cells = new int[empty + 1];
    Arrays.fill(cells, parent, cyclic, -1);
    Arrays.fill(cells, left, colour, k);
    Arrays.fill(cells, colour, ends, FREE);
    Arrays.fill(cells, mayWeight, waste, graph.firstArc(order) - order * k);
    seen = new long[order * k];
    queue = new int[order];
  }

  private int weight(int v) {
    return neighbours[v].length - k;
  }

  int mark() {
    return changed;
  }

  void undo(int mark) {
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
    return cells[v * k + c] == 0;
  }

  /** The slots of the colours that the vertices have lost. */
  BitSet lost() {
    BitSet lost = new BitSet();
    for (int slot = 0; slot < order * k; slot++) {
      lost.set(slot, cells[slot] != 0);
    }
    return lost;
  }

  /** Takes a colour from a vertex, unless it has lost it already. */
  void lose(int v, int c) {
    if (!may(v, c)) {
      return;
    }
    add(v * k + c, 1);
    add(mayWeight + c, -weight(v));
    add(left + v, -1);
    if (cells[left + v] == 0) {
      add(empty, 1);
    } else if (cells[left + v] == 1) {
      int own = 0;
      while (!may(v, own)) {
        own++;
      }
      add(colour + v, own - FREE);
      add(hasWeight + own, weight(v));
      for (int u : neighbours[v]) {
        int other = cells[colour + u];
        if (other != FREE) {
          join(root(v * k + other), root(u * k + own), own, other);
        }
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

  /** Within a colour an edge is wasted if it closes a cycle; between two, if it adds a second. */
  private void join(int a, int b, int i, int j) {
    if (i == j ? a == b : cells[cyclic + a] + cells[cyclic + b] == 2) {
      add(waste, 1);
      add(ends + i, 1);
      add(ends + j, 1);
    } else if (a == b) {
      add(cyclic + a, 1);
    } else {
      int large = cells[parent + a] < cells[parent + b] ? a : b;
      int small = a + b - large;
      add(cyclic + large, cells[cyclic + small]);
      add(parent + large, cells[parent + small]);
      add(parent + small, large - cells[parent + small]);
    }
  }

  /** The cheap rules go first. */
  boolean dead() {
    if (cells[empty] > 0 || sharesFail() || wasteFails()) {
      return true;
    }
    for (int c = 0; c < k; c++) {
      if (!spans(c)) {
        return true;
      }
    }
    return false;
  }

  /** Rules 3 and 4. */
  private boolean sharesFail() {
    long sum = 0;
    for (int c = 0; c < k; c++) {
      int byWeight = cells[hasWeight + c] - (order - 2);
      int byWaste = cells[ends + c];
      int least =
          byWeight >= byWaste ? byWeight : byWaste + Math.floorMod(byWeight - byWaste, step);
      if (least > cells[mayWeight + c] - (order - 2)
          || (lightest && c == 0 && (long) k * least > 2 * spare)) {
        return true;
      }
      sum += least;
    }
    return sum > 2 * spare;
  }

  /** Rule 5. */
  private boolean wasteFails() {
    long sum = cells[waste];
    for (int v = 0; v < order && sum <= spare; v++) {
      if (cells[colour + v] == FREE) {
        int least = Integer.MAX_VALUE;
        for (int c = 0; c < k && least > 0; c++) {
          least = may(v, c) ? Math.min(least, loss(v, c)) : least;
        }
        sum += least;
      }
    }
    return sum > spare;
  }

  /**
   * The edges that a free vertex would waste in colour c. One edge into each component without a
   * cycle is of use, and so is one more to each other colour: the one that the vertex owns.
   */
  private int loss(int v, int c) {
    visit++;
    int loss = 0;
    for (int u : neighbours[v]) {
      int other = cells[colour + u];
      if (other == FREE) {
        continue;
      }
      int component = root(u * k + c);
      if (cells[cyclic + component] == 0 && seen[component] != visit) {
        seen[component] = visit;
      } else if (other != c && seen[v * k + other] != visit) {
        seen[v * k + other] = visit;
      } else {
        loss++;
      }
    }
    return loss;
  }

  /** Rule 2: whether a connected, dominating set could lie between "has" and "may have". */
  private boolean spans(int c) {
    int size = 0;
    int having = 0;
    visit++;
    for (int v = 0; v < order; v++) {
      having += cells[colour + v] == c ? 1 : 0;
    }
    for (int v = 0; v < order; v++) {
      if (having == 0 ? may(v, c) : size == 0 && cells[colour + v] == c) {
        seen[v] = visit;
        queue[size++] = v;
      }
    }
    int dominated = size;
    for (int i = 0; i < size; i++) {
      for (int u : neighbours[queue[i]]) {
        if (seen[u] != visit) {
          seen[u] = visit;
          dominated++;
          if (may(u, c)) {
            queue[size++] = u;
          }
        }
      }
    }
    // A vertex that has the colour and is dominated by the component lies in it.
    return dominated == order;
  }
}
