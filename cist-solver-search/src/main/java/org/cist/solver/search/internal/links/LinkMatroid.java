package org.cist.solver.search.internal.links;

/** A growing set of links for which the greedy choice, by rising cost, is the cheapest. */
public interface LinkMatroid {
  /** The links that it still lacks. */
  long faults();

  /** A quick test: if true, this link is of no use, now or later. */
  boolean wastes(int u, int v);

  /** Adds a link unless it would be wasted, and says whether it has mended a fault. */
  boolean add(int u, int v);
}
