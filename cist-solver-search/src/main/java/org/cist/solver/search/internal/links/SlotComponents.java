package org.cist.solver.search.internal.links;

import java.util.Arrays;
import org.cist.core.internal.Forests;

/**
 * Disjoint sets of slots. Within a colour an edge is of use if it joins two sets. Between two
 * colours it is of use unless its set would get a second cycle.
 */
public final class SlotComponents {
  private final int[] link;
  private final boolean[] cyclic;

  /** Each slot by itself. */
  public SlotComponents(int slots) {
    link = new int[slots];
    Arrays.setAll(link, slot -> slot);
    cyclic = new boolean[slots];
  }

  /** Takes the state of another with as many slots. */
  public void copy(SlotComponents other) {
    System.arraycopy(other.link, 0, link, 0, link.length);
    System.arraycopy(other.cyclic, 0, cyclic, 0, link.length);
  }

  /** The slot that stands for a slot's set. */
  public int head(int slot) {
    return Forests.root(link, slot);
  }

  /** Whether the set with this head has a cycle. */
  public boolean isCyclic(int head) {
    return cyclic[head];
  }

  /** Treats the set with this head as one that has a cycle. */
  public void makeCyclic(int head) {
    cyclic[head] = true;
  }

  /** Whether an edge between the sets with these heads would be of no use. */
  public boolean wastes(int a, int b, boolean oneColour) {
    return (oneColour && a == b) || (cyclic[a] && cyclic[b]);
  }

  /** Adds an edge between two slots if it is of use, and says so. */
  public boolean add(int one, int other, boolean oneColour) {
    int a = head(one);
    int b = head(other);
    if (wastes(a, b, oneColour)) {
      return false;
    }
    cyclic[b] |= a == b || cyclic[a];
    link[a] = b;
    return true;
  }
}
