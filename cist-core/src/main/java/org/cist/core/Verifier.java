package org.cist.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Decides whether trees are completely independent spanning trees.
 *
 * <p>By Hasunuma's theorem (Theorem 1 of the paper) they are exactly when each spans the graph, no
 * edge lies in two, and no vertex is inner in two. For k trees on N vertices this takes O(kN) time
 * and adjacency tests, and no recursion. A "no" names the vertex or edge at fault.
 */
public final class Verifier {
  private static final int NOBODY = -1;
  private static final int MOST_COPIED = 1 << 21;

  private Verifier() {}

  /**
   * Verifies and measures trees.
   *
   * <p>The result holds copies of the parent functions, up to 2^21 parents in all. Beyond that a
   * copy would take more memory than the verifier, so it holds the functions themselves: the caller
   * owes it that they never give another parent. At any size, the graph must not change.
   *
   * @throws InvalidTreesException if they are not CIST of the graph
   * @throws InputException if the graph is too large for the limits or for the heap
   */
  public static Cist verify(Network network, List<? extends Tree> trees) {
    return verify(network, trees, Progress.SILENT);
  }

  /**
   * As {@link #verify(Network, List)}, reporting how far it is on a large graph. An exception from
   * the report ends the work.
   */
  public static Cist verify(Network network, List<? extends Tree> trees, Progress progress) {
    int order = network.order();
    if (trees.isEmpty()) {
      throw new InvalidTreesException("there are no trees");
    }
    List<Tree> kept = new ArrayList<>(trees);
    for (int i = 0; i < kept.size(); i++) {
      int entries = TreeShape.entries(kept.get(i), order);
      if (entries != order) {
        throw Faults.of(network, i).entryCount(entries, order);
      }
      if ((long) order * kept.size() <= MOST_COPIED) {
        kept.set(i, stored(kept.get(i), network, i));
      }
    }
    List<Tree> proposed = List.copyOf(kept);
    Optional<List<Integer>> diameters =
        ParallelVerifier.suits(order, proposed.size())
            ? new ParallelVerifier(network, proposed, progress).diameters()
            : Optional.empty();
    return new Cist(
        network, proposed, diameters.orElseGet(() -> diameters(network, proposed, progress)));
  }

  /** A copy that the caller cannot change. */
  private static Tree stored(Tree tree, Network network, int index) {
    if (tree instanceof ArrayTree || tree instanceof TreeShape) {
      return tree;
    }
    int[] parents = new int[network.order()];
    for (int v = 0; v < parents.length; v++) {
      long parent = tree.parent(v);
      if (parent < 0 || parent >= parents.length) {
        throw Faults.of(network, index).noVertex(v, parent);
      }
      parents[v] = (int) parent;
    }
    return new ArrayTree(parents);
  }

  /** The plain implementation, for trees of any depth and number. */
  static List<Integer> diameters(Network network, List<Tree> trees, Progress progress) {
    int order = network.order();
    Limits.requireHeap("verifying " + network.name(), (TreeShape.BYTES_PER_VERTEX + 4L) * order);
    int[] innerIn = new int[order];
    Arrays.fill(innerIn, NOBODY);
    List<Integer> diameters = new ArrayList<>();
    for (int i = 0; i < trees.size(); i++) {
      if (ParallelVerifier.suits(order, 1)) {
        progress.advance("verifying", i, trees.size());
      }
      Faults faults = Faults.of(network, i);
      TreeShape shape = TreeShape.of(trees.get(i), order, faults);
      for (int v = 0; v < order; v++) {
        int parent = (int) shape.parent(v);
        if (parent != v && !network.adjacent(v, parent)) {
          throw faults.noEdge(v, parent);
        }
      }
      for (int v = 0; v < order; v++) {
        if (shape.isInner(v)) {
          if (innerIn[v] != NOBODY) {
            throw faults.sharedInner(v, innerIn[v]);
          }
          innerIn[v] = i;
        }
      }
      // Rooted at a centre, every parent is inner here, and so a leaf in each earlier tree. An
      // earlier tree can then hold the edge only if the child is inner in it (or the graph is K_2).
      for (int v = 0; v < order; v++) {
        int other = order == 2 ? 0 : innerIn[v];
        long parent = shape.parent(v);
        if (other != NOBODY && other != i && parent != v && hasEdge(trees.get(other), v, parent)) {
          throw faults.sharedEdge(v, parent, other);
        }
      }
      diameters.add(shape.diameter());
    }
    return diameters;
  }

  static boolean hasEdge(Tree tree, long u, long v) {
    return tree.parent(u) == v || tree.parent(v) == u;
  }
}
