package org.cist.core.refutation;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.internal.SameGraph;

/**
 * That a graph has no k CIST that meet some conditions.
 *
 * @param network the graph
 * @param k the number of trees
 * @param inner for each of the first trees, the vertices that must have degree at least 2 in it
 * @param maxDiameter the bound on each tree's diameter
 */
public record Claim(Network network, int k, List<List<Long>> inner, OptionalInt maxDiameter) {
  /** Refuses conditions that do not fit the graph or k. */
  public Claim {
    inner = inner.isEmpty() ? List.of() : inner.stream().map(List::copyOf).toList();
    if (k < 1 || inner.size() > k || maxDiameter.orElse(0) < 0) {
      throw new InputException(
          "a claim needs k of at least 1, required vertices for at most k trees, and no negative"
              + " bound");
    }
    for (List<Long> ofTree : inner) {
      if (!ofTree.stream().allMatch(network::contains)) {
        throw new InputException("a required vertex is not in %s", network.name());
      }
    }
  }

  /** That there are no k CIST at all. */
  public static Claim of(Network network, int k) {
    return new Claim(network, k, List.of(), OptionalInt.empty());
  }

  /** Whether some vertex must be inner. */
  public boolean requiresInner() {
    return !inner.isEmpty() && inner.stream().anyMatch(ofTree -> !ofTree.isEmpty());
  }

  /**
   * Whether the other claim is true if this one is: it is about a graph with the same vertex ids
   * and edges, asks for no fewer trees, and has all of these conditions.
   */
  public boolean implies(Claim other) {
    long longest = network.lastVertex();
    boolean bounded =
        maxDiameter.isEmpty()
            || maxDiameter.getAsInt()
                >= Math.min(longest, other.maxDiameter.orElse(Integer.MAX_VALUE));
    for (int i = 0; i < inner.size(); i++) {
      if (!new HashSet<>(i < other.inner.size() ? other.inner.get(i) : List.of())
          .containsAll(inner.get(i))) {
        return false;
      }
    }
    return k <= other.k && bounded && SameGraph.test(network, other.network);
  }

  /** Such as "no 2 CIST of diameter at most 15". */
  @Override
  public String toString() {
    return "no "
        + k
        + " CIST"
        + (maxDiameter.isPresent() ? " of diameter at most " + maxDiameter.getAsInt() : "")
        + (requiresInner() ? " with the required inner vertices" : "");
  }
}
