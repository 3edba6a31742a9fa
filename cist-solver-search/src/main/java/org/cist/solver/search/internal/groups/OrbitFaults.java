package org.cist.solver.search.internal.groups;

import java.util.Arrays;

/**
 * A colouring of the orbits and its cost, which is 0 exactly when the whole graph has no fault.
 *
 * <p>A <em>slot</em> is an orbit and a colour, and holds the arcs to the neighbours of that colour.
 * Each edge thus joins two slots. A component of slots has the same ratio of edges to vertices as
 * its lifts, so the faults between two colours are its trees. A tree costs 2, or 1 if it has an arc
 * that is its own reverse. Each surplus component of a class of colours costs 2 as well, and a
 * colouring whose only fault is that it falls apart when lifted costs 1.
 *
 * <p>The slots follow each change of a colour, so the empty ones are always known. The rest of the
 * cost takes a pass over all slots.
 */
public final class OrbitFaults {
  /** The cost of one fault. */
  public static final int FAULT = 2;

  private final Orbits orbits;
  private final int k;
  private final int[] colours;
  private final Lifts lifts;

  /**
   * An orbit's <em>links</em> are its arcs, and then one for each edge to a representative of fixed
   * vertices. Those have slots too, after the others, which must just not be empty.
   */
  private final int[] firstLink;

  /** At {@code link * k + colour}, the slot that a link fills if its orbit has that colour. */
  private final int[] fills;

  /** For each link, its reverse and the orbit at which that starts, as two halves. */
  private final long[] backs;

  /** For each slot, the number of its links in the low half, and their sum in the high half. */
  private final long[] slots;

  private final long[] peeled;
  private final int[] queue;
  private final boolean[] hasCycle;

  /** For a class with a stabiliser of order 1 or 2, the cost of the tree that it may be. */
  private final int[] allowance;

  private final int allowances;
  private int empty;
  private long steps;

  /** Starts with the colour 0 for each orbit. */
  public OrbitFaults(Orbits orbits) {
    this.orbits = orbits;
    k = orbits.k;
    colours = new int[orbits.order];
    lifts = new Lifts(orbits);
    firstLink = new int[orbits.order + 1];
    int[] free = new int[orbits.order];
    visitFixed((orbit, vertex) -> free[orbits.group.orbitOf(vertex)]++);
    for (int v = 0; v < orbits.order; v++) {
      firstLink[v + 1] = firstLink[v] + free[v] + orbits.first[v + 1] - orbits.first[v];
      free[v] = firstLink[v + 1] - free[v];
    }
    fills = new int[firstLink[orbits.order] * k];
    backs = new long[firstLink[orbits.order]];
    linkArcs();
    visitFixed(
        (orbit, vertex) -> {
          int link = free[orbits.group.orbitOf(vertex)]++;
          for (int c = 0; c < k; c++) {
            fills[link * k + c] = orbit * k + orbits.colourAt(vertex, c);
          }
        });
    slots = new long[orbits.group.orbits() * k];
    peeled = new long[orbits.order * k];
    queue = new int[peeled.length + 1];
    hasCycle = new boolean[k];
    allowance = new int[k];
    Arrays.setAll(
        allowance, c -> orbits.classOf(c) == c ? Math.max(0, 3 - orbits.stabiliserOrder(c)) : 0);
    allowances = Arrays.stream(allowance).sum();
    colour(colours);
  }

  private interface Neighbours {
    void visit(int fixedOrbit, int neighbour);
  }

  private void visitFixed(Neighbours visitor) {
    for (int orbit = orbits.order; orbit < orbits.group.orbits(); orbit++) {
      int v = orbits.group.representative(orbit);
      for (int arc = orbits.graph.firstArc(v); arc < orbits.graph.firstArc(v + 1); arc++) {
        if (orbits.group.orbitOf(orbits.graph.head(arc)) < orbits.order) {
          visitor.visit(orbit, orbits.graph.head(arc));
        }
      }
    }
  }

  private void linkArcs() {
    for (int v = 0; v < orbits.order; v++) {
      for (int arc = orbits.first[v], link = firstLink[v]; arc < orbits.first[v + 1]; arc++) {
        int head = orbits.heads[arc];
        int back = orbits.reverse[arc];
        for (int c = 0; c < k; c++) {
          fills[link * k + c] = head * k + orbits.across(back, c);
        }
        backs[link++] = (long) (firstLink[head] + back - orbits.first[head]) << 32 | head;
      }
    }
  }

  /** The colour of each orbit. It follows the changes, and must not be written to. */
  public int[] colours() {
    return colours;
  }

  /** The number of slots without a link. Each is a fault, or a colour's only vertex. */
  public int empty() {
    return empty;
  }

  /** Sets the bit of each slot that a choice fills, in the words from an index on. */
  void markFilled(int choice, long[] words, int from) {
    for (int link = firstLink[choice / k]; link < firstLink[choice / k + 1]; link++) {
      int slot = fills[link * k + choice % k];
      words[from + slot / Long.SIZE] |= 1L << slot;
    }
  }

  /** Gives the slots with no link and those with one as bit sets, as far as the words go. */
  void markScarce(long[] none, long[] one) {
    for (int word = 0; word < none.length; word++) {
      long noLink = 0;
      long oneLink = 0;
      int end = Math.min(slots.length, (word + 1) * Long.SIZE);
      for (int slot = word * Long.SIZE; slot < end; slot++) {
        noLink |= (long) isZero(slots[slot]) << slot;
        oneLink |= (long) isOne(slots[slot]) << slot;
      }
      none[word] = noLink;
      one[word] = oneLink;
    }
    steps += none.length * (Long.SIZE / 4L);
  }

  /** The links and slots looked at since the last call. */
  public long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** The number of faults of a colouring, counting each orbit of them once. */
  public int count(int[] ofOrbits) {
    colour(ofOrbits);
    return (cost(Integer.MAX_VALUE) + 1) / FAULT;
  }

  /** Colours all orbits anew. */
  public void colour(int[] ofOrbits) {
    System.arraycopy(ofOrbits, 0, colours, 0, colours.length);
    Arrays.fill(slots, 0);
    for (int v = 0; v < colours.length; v++) {
      for (int link = firstLink[v]; link < firstLink[v + 1]; link++) {
        slots[fills[link * k + colours[v]]] += token(link);
      }
    }
    empty = 0;
    for (long slot : slots) {
      empty += isZero(slot);
    }
    steps += backs.length + slots.length;
  }

  private static long token(int link) {
    return (long) link << 32 | 1;
  }

  /** 1 or 0, by arithmetic, since a branch on it could not be predicted. */
  private static int isZero(long slot) {
    return ((int) slot - 1) >>> 31;
  }

  private static int isOne(long slot) {
    return (((int) slot ^ 1) - 1) >>> 31;
  }

  /** Changes one orbit's colour. */
  public void recolour(int orbit, int colour) {
    int old = colours[orbit];
    int change = 0;
    int end = firstLink[orbit + 1];
    for (int link = firstLink[orbit], at = link * k; link < end; link++, at += k) {
      long token = token(link);
      int from = fills[at + old];
      int to = fills[at + colour];
      long left = slots[from] - token;
      slots[from] = left;
      long found = slots[to];
      slots[to] = found + token;
      change += isZero(left) - isZero(found);
    }
    steps += end - firstLink[orbit];
    empty += change;
    colours[orbit] = colour;
  }

  /** The cost, or any number above the limit once it is known to be there. */
  public int cost(int limit) {
    int cost = peel(FAULT * empty - allowances, limit);
    if (cost > limit) {
      return cost;
    }
    cost += surplusCycles();
    if (cost > 0) {
      return cost;
    }
    steps += 2L * backs.length;
    return lifts.allConnected(colours) ? 0 : 1;
  }

  /** Takes away slots with one link until only cycles are left, and adds the cost of the trees. */
  private int peel(int start, int limit) {
    long[] left = peeled;
    int size = 0;
    for (int slot = 0; slot < left.length; slot++) {
      long links = slots[slot];
      left[slot] = links;
      queue[size] = slot;
      size += isOne(links);
    }
    int cost = start;
    int next = 0;
    for (; next < size && cost <= limit; next++) {
      int slot = queue[next];
      long links = left[slot];
      if (links != 0) {
        long back = backs[(int) (links >>> 32)];
        int link = (int) (back >>> 32);
        int other = fills[link * k + colours[(int) back]];
        long rest = left[other] - token(link);
        left[slot] = 0;
        left[other] = rest;
        cost += isZero(rest) * (other == slot ? 1 : FAULT);
        queue[size] = other;
        size += isOne(rest);
      }
    }
    steps += left.length / 2 + 2L * next;
    return cost;
  }

  /** The cost of the components with a cycle within each class of colours, after peeling. */
  private int surplusCycles() {
    Arrays.fill(hasCycle, false);
    int cost = 0;
    for (int root = 0; root < colours.length; root++) {
      if (peeled[root * k + colours[root]] != 0) {
        int ofClass = orbits.classOf(colours[root]);
        cost += hasCycle[ofClass] ? FAULT : allowance[ofClass];
        hasCycle[ofClass] = true;
        clearComponent(root);
      }
    }
    steps += colours.length;
    return cost;
  }

  private void clearComponent(int root) {
    peeled[root * k + colours[root]] = 0;
    queue[0] = root;
    for (int next = 0, size = 1; next < size; next++) {
      int v = queue[next];
      int arcs = orbits.first[v + 1] - orbits.first[v];
      for (int link = firstLink[v]; link < firstLink[v] + arcs; link++) {
        int u = (int) backs[link];
        int slot = fills[link * k + colours[v]];
        if (slot == u * k + colours[u] && peeled[slot] != 0) {
          peeled[slot] = 0;
          queue[size++] = u;
        }
      }
      steps += arcs;
    }
  }
}
