package org.cist.solver.search.internal.groups;

import java.util.Arrays;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.groups.PermutationGroup;

/**
 * A graph divided by a group of automorphisms. It has a vertex for each free orbit, with the arcs
 * from the orbit's representative to vertices that are not fixed; so it may have loops and parallel
 * edges. An arc's <em>label</em> is the element that takes the representative of its head to the
 * neighbour. One instance serves one thread.
 */
public final class Quotient {
  /** The products with so many entries in all are kept. */
  private static final int KEPT_PRODUCTS = 1 << 22;

  final StoredNetwork graph;
  final PermutationGroup group;
  final int order;
  final int[] first;
  final int[] heads;
  final int[] labels;
  final int[] reverse;
  final int[] inverses;

  private final int[][] products;
  private long kept;

  /** Takes a group whose generators are known to be automorphisms. */
  public Quotient(StoredNetwork graph, PermutationGroup group) {
    this.graph = graph;
    this.group = group;
    order = group.freeOrbits();
    inverses = group.inverses();
    products = new int[group.order()][];
    first = new int[order + 1];
    long[] ends = new long[graph.firstArc(graph.order()) / group.order()];
    for (int orbit = 0, count = 0; orbit < order; orbit++) {
      int v = group.representative(orbit);
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int u = graph.head(arc);
        if (group.orbitOf(u) < order) {
          ends[count++] = end(group.orbitOf(u), group.elementOf(u));
        }
      }
      first[orbit + 1] = count;
      Arrays.sort(ends, first[orbit], count);
    }
    heads = new int[first[order]];
    labels = new int[heads.length];
    reverse = new int[heads.length];
    for (int orbit = 0; orbit < order; orbit++) {
      for (int arc = first[orbit]; arc < first[orbit + 1]; arc++) {
        int head = (int) (ends[arc] >> 32);
        heads[arc] = head;
        labels[arc] = (int) ends[arc];
        reverse[arc] =
            Arrays.binarySearch(
                ends, first[head], first[head + 1], end(orbit, inverses[labels[arc]]));
      }
    }
  }

  private static long end(int orbit, int element) {
    return (long) orbit << 32 | element;
  }

  /** As {@link PermutationGroup#productsWith}, and kept for the next time while there is room. */
  int[] productsWith(int element) {
    int[] known = products[element];
    if (known == null) {
      known = group.productsWith(element);
      if ((kept += known.length) <= KEPT_PRODUCTS) {
        products[element] = known;
      }
    }
    return known;
  }

  Subgroup newSubgroup() {
    return new Subgroup(group.order(), this::productsWith);
  }

  /**
   * The arcs that are left once each orbit has an edge for each of k colours. A colour needs that
   * many if it has one cycle; it may save two as a tree, and needs two more for each further cycle.
   */
  long spareArcs(int k) {
    return heads.length - 2L * k * order;
  }
}
