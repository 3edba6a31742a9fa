package org.cist.solver.search.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A subgroup that grows from the identity as elements are added. */
final class Subgroup {
  private final IntFunction<int[]> productsWith;
  private final List<int[]> generators = new ArrayList<>();
  private final boolean[] contains;
  private final int[] elements;
  private int order;

  /** Takes the order of the whole group, and its products with an element on the right. */
  Subgroup(int groupOrder, IntFunction<int[]> productsWith) {
    this.productsWith = productsWith;
    contains = new boolean[groupOrder];
    elements = new int[groupOrder];
    clear();
  }

  /** Goes back to the identity alone. */
  void clear() {
    for (int i = 0; i < order; i++) {
      contains[elements[i]] = false;
    }
    generators.clear();
    contains[0] = true;
    order = 1;
  }

  /** Adds an element and all products, and says whether it was new. */
  boolean add(int element) {
    if (contains[element]) {
      return false;
    }
    generators.add(productsWith.apply(element));
    for (int next = 0; next < order; next++) {
      for (int[] products : generators) {
        int product = products[elements[next]];
        if (!contains[product]) {
          contains[product] = true;
          elements[order++] = product;
        }
      }
    }
    return true;
  }

  int order() {
    return order;
  }

  int[] elements() {
    return Arrays.copyOf(elements, order);
  }
}
