package org.cist.solver.search.internal.backtracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.solver.internal.symmetry.Automorphisms;
import org.cist.solver.search.internal.partition.Work;

/**
 * Spares the search the cases that mirror a refuted one. In {@code assumed}, each vertex has 1 more
 * than the colour that is assumed or required of it, or 0.
 */
final class SymmetryBreaking {
  /** The most work of one search for automorphisms, in passes over the graph. */
  private static final int PASSES = 2000;

  private final BitGraph graph;
  private final Tally tally;
  private final Automorphisms automorphisms;

  SymmetryBreaking(Tally tally) {
    this.tally = tally;
    graph = tally.graph;
    automorphisms = new Automorphisms(graph.instance.graph);
  }

  /** Generators of automorphisms that keep what is assumed. */
  List<int[]> group(int[] assumed, Work work) {
    long before = automorphisms.work();
    List<int[]> generators =
        automorphisms.generators(assumed, (long) PASSES * graph.instance.heads.length);
    work.add(automorphisms.work() - before);
    return generators;
  }

  /** Takes a refuted colour from a vertex and from its images, and gives the symmetries used. */
  List<int[]> loseOrbit(int v, int c, List<int[]> group, int[] assumed) {
    long alike = alike(c, assumed);
    if (group.isEmpty() && alike == 1L << c) {
      tally.remove(v, c);
      return List.of();
    }
    List<int[]> used = new ArrayList<>();
    boolean[] isUsed = new boolean[group.size()];
    boolean[] seen = new boolean[graph.order];
    int[] orbit = new int[graph.order];
    orbit[0] = v;
    seen[v] = true;
    for (int i = 0, size = 1; i < size; i++) {
      for (long lost = alike & tally.colours(orbit[i]); lost != 0; lost &= lost - 1) {
        tally.remove(orbit[i], Long.numberOfTrailingZeros(lost));
      }
      for (int g = 0; g < group.size(); g++) {
        int image = group.get(g)[orbit[i]];
        if (!seen[image]) {
          seen[image] = true;
          orbit[size++] = image;
          if (!isUsed[g]) {
            isUsed[g] = true;
            used.add(symmetry(group.get(g), 0));
          }
        }
      }
    }
    if (alike != 1L << c) {
      used.add(symmetry(IntStream.range(0, graph.order).toArray(), alike));
    }
    return used;
  }

  /** The colours that nothing tells from this one: those of which nothing is assumed. */
  private long alike(int c, int[] assumed) {
    long named = graph.lightest ? 1 : 0;
    for (int v = 0; v < graph.order && (named >>> c & 1) == 0; v++) {
      named |= assumed[v] == 0 ? 0 : 1L << (assumed[v] - 1);
    }
    return (named >>> c & 1) != 0 ? 1L << c : -1L >>> -graph.k & ~named;
  }

  /** The images of the vertices, and then of the colours, some of which go round in a cycle. */
  private int[] symmetry(int[] ofVertices, long cycle) {
    int[] images = Arrays.copyOf(ofVertices, graph.order + graph.k);
    for (int c = 0; c < graph.k; c++) {
      long above = cycle & -2L << c;
      images[graph.order + c] =
          (cycle >>> c & 1) == 0 ? c : Long.numberOfTrailingZeros(above != 0 ? above : cycle);
    }
    return images;
  }
}
