package org.cist.solver.search.internal.backtracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cist.solver.internal.symmetry.Automorphisms;
import org.cist.solver.search.internal.partition.Work;

/**
 * One thread's depth-first search. It works on a case for a slice, and hands back what is left of
 * it as further cases, one for each level. So threads share the work, and a later turn goes on with
 * it.
 */
final class CaseSearch {
  /** The passes of narrowing in a slice: some tens of milliseconds on a small graph. */
  private static final long SLICE = 50_000;

  /** Once so many assumptions in a row have had no automorphism, none is looked for below them. */
  private static final int ASYMMETRIC_LEVELS = 2;

  /** The most work of one search for automorphisms, in passes over the graph. */
  private static final int SYMMETRY_PASSES = 2000;

  private final BitGraph graph;
  private final Tally tally;
  private final Narrowing narrowing;
  private final Branching branching;
  private final Automorphisms automorphisms;
  private final Work work;
  private final long arcsPerPass;
  private final List<OpenCase> left = new ArrayList<>();
  private Predicate<int[]> enough = colours -> true;
  private int[] assumed = new int[0];
  private CaseLog log = new CaseLog(false);
  private long sliceEnd;
  private boolean stopped;
  long nodes;

  CaseSearch(BitGraph graph, Work work) {
    this.graph = graph;
    this.work = work;
    tally = new Tally(graph);
    narrowing = new Narrowing(tally);
    branching = new Branching(tally);
    automorphisms = new Automorphisms(graph.instance.graph);
    arcsPerPass = (long) graph.order * (graph.k + graph.width);
  }

  /**
   * Works on a case for one slice.
   *
   * @param solution takes each colouring with no fault, and says whether the search may end
   * @return the cases that are left of it, the deepest first
   */
  List<OpenCase> slice(OpenCase open, Predicate<int[]> solution) {
    tally.undo(0);
    for (int v = 0; v < graph.order; v++) {
      for (long lost = tally.colours(v) & ~open.colours()[v]; lost != 0; lost &= lost - 1) {
        tally.remove(v, Long.numberOfTrailingZeros(lost));
      }
    }
    enough = solution;
    assumed = open.assumed();
    log = open.log();
    sliceEnd = narrowing.passes + SLICE;
    stopped = false;
    left.clear();
    search(open.asymmetric());
    return List.copyOf(left);
  }

  private void search(int asymmetric) {
    nodes++;
    List<int[]> group = null;
    while (!stopped && narrow()) {
      if (!branching.choose()) {
        stopped = enough.test(colouring());
        return;
      }
      // A slice makes at least one assumption, or a short one would never get further.
      if (group != null && over()) {
        putOff(asymmetric);
        return;
      }
      int v = branching.vertex;
      int c = branching.colour;
      group = group != null ? group : asymmetric < ASYMMETRIC_LEVELS ? automorphisms() : List.of();
      int below = group.isEmpty() ? asymmetric + 1 : 0;
      int mark = tally.mark();
      log.assume(v, c);
      assumed[v] = c + 1;
      tally.colour(v, c);
      if (over()) {
        putOff(below);
      } else {
        search(below);
      }
      assumed[v] = 0;
      tally.undo(mark);
      log.close(loseOrbit(v, c, group));
    }
  }

  private boolean narrow() {
    long before = narrowing.passes;
    boolean alive = narrowing.run(log);
    work.add((narrowing.passes - before) * arcsPerPass);
    return alive;
  }

  private boolean over() {
    return narrowing.passes >= sliceEnd || work.over();
  }

  private int[] colouring() {
    return IntStream.range(0, graph.order)
        .map(v -> Long.numberOfTrailingZeros(tally.colours(v)))
        .toArray();
  }

  private void putOff(int asymmetric) {
    long[] colours = new long[graph.order];
    Arrays.setAll(colours, tally::colours);
    left.add(new OpenCase(colours, assumed.clone(), asymmetric, log.putOff()));
  }

  private List<int[]> automorphisms() {
    long before = automorphisms.work();
    List<int[]> generators =
        automorphisms.generators(assumed, (long) SYMMETRY_PASSES * graph.instance.heads.length);
    work.add(automorphisms.work() - before);
    return generators;
  }

  /** Takes a refuted colour from a vertex and from its images, and gives the symmetries used. */
  private List<int[]> loseOrbit(int v, int c, List<int[]> group) {
    long alike = alike(c);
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
  private long alike(int c) {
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
