package org.cist.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.core.Tree;
import org.cist.core.internal.ColourTrees;

/**
 * The breadth-first trees of a periodic colouring in the whole cube. Vertices of one syndrome are
 * alike, so one of each is tried as its colour's centre, as far as a fixed amount of work goes.
 */
final class ShallowestTrees {
  /** The most vertices for which they are built. */
  static final int MAX_ORDER = 1 << 22;

  /** The arcs that the tries may look at. */
  private static final long WORK = 1 << 27;

  private final Network cube;
  private final int[] colours;
  private final int[] queue;

  private ShallowestTrees(PeriodicColouring colouring) {
    cube = colouring.network();
    colours = new int[cube.order()];
    queue = new int[colours.length];
    // A vertex without a colour may have any.
    Arrays.setAll(colours, v -> Math.max(0, colouring.colourOf(v)));
  }

  static List<Tree> of(PeriodicColouring colouring) {
    ShallowestTrees trees = new ShallowestTrees(colouring);
    int[][] roots = new int[colouring.k()][];
    Arrays.setAll(roots, colour -> trees.centre(trees.candidates(colouring, colour)));
    return ColourTrees.of(trees.cube, trees.colours, roots);
  }

  private List<Integer> candidates(PeriodicColouring colouring, int colour) {
    long tries = Math.max(1, WORK / colours.length / cube.degree(0));
    int[] columns = colouring.columns();
    BitSet met = new BitSet();
    List<Integer> candidates = new ArrayList<>();
    for (int v = 0, syndrome = 0; v < colours.length && candidates.size() < tries; v++) {
      for (int bit = v == 0 ? -1 : Integer.numberOfTrailingZeros(v); bit >= 0; bit--) {
        syndrome ^= columns[bit];
      }
      if (colours[v] == colour && !met.get(syndrome)) {
        met.set(syndrome);
        candidates.add(v);
      }
    }
    return candidates;
  }

  /** The best of some vertices, or an edge at it. */
  private int[] centre(List<Integer> candidates) {
    int[] best = {candidates.get(0)};
    if (candidates.size() == 1) {
      return best;
    }
    int least = Integer.MAX_VALUE;
    for (int v : candidates) {
      int diameter = diameter(v);
      best = diameter < least ? new int[] {v} : best;
      least = Math.min(least, diameter);
    }
    int v = best[0];
    for (int port = 0; port < cube.degree(v); port++) {
      int u = (int) cube.neighbour(v, port);
      if (colours[u] == colours[v] && diameter(v, u) < least) {
        return new int[] {v, u};
      }
    }
    return best;
  }

  /** The bound that a colour's depth from a vertex, or from the ends of an edge, gives. */
  private int diameter(int... ends) {
    BitSet seen = new BitSet(colours.length);
    int size = 0;
    for (int end : ends) {
      seen.set(end);
      queue[size++] = end;
    }
    int depth = -1;
    for (int next = 0; next < size; depth++) {
      for (int level = size; next < level; next++) {
        int v = queue[next];
        for (int port = 0; port < cube.degree(v); port++) {
          int u = (int) cube.neighbour(v, port);
          if (colours[u] == colours[v] && !seen.get(u)) {
            seen.set(u);
            queue[size++] = u;
          }
        }
      }
    }
    return 2 * depth + ends.length - 1;
  }
}
