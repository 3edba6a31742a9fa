package org.cist.solver.search.internal.costs;

import java.util.Arrays;
import org.cist.solver.search.internal.links.SlotComponents;
import org.cist.solver.search.internal.partition.Work;

/**
 * Prices the colourings that differ from one only at a few vertices, exactly, and in a time that
 * does not grow with the graph.
 *
 * <p>The links at those vertices <em>vary</em>, and all others keep their slots. One of the others
 * that is taken even if each slot of a varying link has a cycle is always taken, and is contracted.
 * One that is wasted even without the varying links is never taken. Few are left between the two.
 */
final class Window {
  private final int k;
  private final int[] colours;
  private final double penalty;
  private final Work work;

  /** The links that are left, by rising cost. */
  private final int[] from;

  private final int[] to;
  private final double[] costs;

  /** For each slot at those links, its set in {@link #start}. */
  private final int[] sets;

  private final SlotComponents start;
  private final SlotComponents components;
  private double contractedCost;
  private long openFaults;
  private long faults;

  /**
   * Reduces the pool, in time linear in its size.
   *
   * @param colours is read again for each price, and may change only inside
   * @param penalty the price of a fault that no link mends; at least that of each link
   */
  Window(LinkPool pool, int[] colours, boolean[] inside, double penalty, Work work) {
    this.k = pool.graph.k;
    this.colours = colours;
    this.penalty = penalty;
    this.work = work;
    int slots = k * colours.length;
    openFaults = k * (colours.length - 1L);
    SlotComponents fixed = new SlotComponents(slots);
    int[] left = contract(pool, inside, fixed);
    SlotComponents alone = new SlotComponents(slots);
    alone.copy(fixed);
    int size = 0;
    for (int link : left) {
      if (inside[pool.from[link]] || inside[pool.to[link]] || add(alone, pool, link)) {
        left[size++] = link;
      }
    }
    from = new int[size];
    to = new int[size];
    costs = new double[size];
    for (int i = 0; i < size; i++) {
      from[i] = pool.from[left[i]];
      to[i] = pool.to[left[i]];
      costs[i] = pool.costs[left[i]];
    }
    sets = new int[slots];
    int[] heads = number(fixed);
    start = new SlotComponents(heads.length);
    components = new SlotComponents(heads.length);
    for (int set = 0; set < heads.length; set++) {
      if (fixed.isCyclic(heads[set])) {
        start.makeCyclic(set);
      }
    }
    work.add(3L * ListedOffers.ARCS_PER_LINK * pool.from.length + slots);
  }

  /** Adds the links that are always taken, and gives the others. */
  private int[] contract(LinkPool pool, boolean[] inside, SlotComponents fixed) {
    SlotComponents sated = new SlotComponents(k * colours.length);
    for (int v = 0; v < colours.length; v++) {
      for (int arc = pool.near.firstArc(v); inside[v] && arc < pool.near.firstArc(v + 1); arc++) {
        for (int colour = 0; colour < k; colour++) {
          sated.makeCyclic(v * k + colour);
          sated.makeCyclic(pool.near.head(arc) * k + colour);
        }
      }
    }
    int[] left = new int[pool.from.length];
    int size = 0;
    for (int link = 0; link < left.length; link++) {
      // A varying link finds both of its slots sated.
      if (add(sated, pool, link)) {
        add(fixed, pool, link);
        contractedCost += pool.costs[link];
        openFaults--;
      } else {
        left[size++] = link;
      }
    }
    return Arrays.copyOf(left, size);
  }

  private boolean add(SlotComponents into, LinkPool pool, int link) {
    int u = pool.from[link];
    int v = pool.to[link];
    return into.add(u * k + colours[v], v * k + colours[u], colours[u] == colours[v]);
  }

  /** Numbers the sets that the links touch, and gives the head of each. */
  private int[] number(SlotComponents fixed) {
    int[] numbers = new int[sets.length];
    int[] heads = new int[(int) Math.min(sets.length, 2L * k * from.length)];
    int count = 0;
    for (int[] ends : new int[][] {from, to}) {
      for (int v : ends) {
        for (int slot = v * k; slot < (v + 1) * k; slot++) {
          int head = fixed.head(slot);
          if (numbers[head] == 0) {
            heads[count++] = head;
            numbers[head] = count;
          }
          sets[slot] = numbers[head] - 1;
        }
      }
    }
    return Arrays.copyOf(heads, count);
  }

  /** The price of the colours as they are now, or infinity as soon as it must exceed a limit. */
  double price(double limit) {
    components.copy(start);
    double price = contractedCost;
    long open = openFaults;
    int i = 0;
    for (; i < costs.length && open > 0 && price + open * costs[i] <= limit; i++) {
      int u = from[i];
      int v = to[i];
      if (components.add(
          sets[u * k + colours[v]], sets[v * k + colours[u]], colours[u] == colours[v])) {
        price += costs[i];
        open--;
      }
    }
    work.add((long) ListedOffers.ARCS_PER_LINK * (i + 1));
    faults = open;
    price += open * penalty;
    return price <= limit ? price : Double.POSITIVE_INFINITY;
  }

  /** Whether the links mended each fault, when the last price was finite. */
  boolean mended() {
    return faults == 0;
  }
}
