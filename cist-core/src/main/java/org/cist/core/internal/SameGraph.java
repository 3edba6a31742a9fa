package org.cist.core.internal;

import java.util.Objects;
import org.cist.core.Network;

/** Compares graphs by their vertex ids and edges. Names and labels do not count. */
public final class SameGraph {
  private SameGraph() {}

  /** It takes a pass over the edges, unless the two are equal objects or differ in size. */
  public static boolean test(Network one, Network other) {
    // This looks at identity first; the first call of a record's equals takes some 20 ms.
    if (Objects.equals(one, other)) {
      return true;
    }
    if (one.lastVertex() != other.lastVertex() || !one.edgeCount().equals(other.edgeCount())) {
      return false;
    }
    for (int v = one.order() - 1; v >= 0; v--) {
      for (int port = one.degree(v) - 1; port >= 0; port--) {
        if (!other.adjacent(v, one.neighbour(v, port))) {
          return false;
        }
      }
    }
    return true;
  }
}
