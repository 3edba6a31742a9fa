package org.cist.solver.search.internal.backtracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cist.core.refutation.OpenPart;
import org.cist.core.refutation.Steps;
import org.cist.solver.search.internal.partition.Work;

/**
 * One thread's depth-first search. It works on an open part for a slice, tells each step to a
 * tracer, and hands back what is left as further parts, at most one for each level. So threads
 * share the work, and a later turn goes on with it. Unless the budget cuts it short, a slice
 * depends on nothing but its part and its length.
 */
final class CaseSearch {
  /** The length of a slice that makes one list, and puts off each case in it. */
  static final long ONE_LEVEL = 0;

  /** Past a slice's end, a list may go on until it has had this part of one. So few are tiny. */
  private static final int SMALLEST_PART = 8;

  /** Once so many assumptions in a row have had no automorphism, none is looked for below them. */
  private static final int ASYMMETRIC_LEVELS = 2;

  private final BitGraph graph;
  private final Tally tally;
  private final Narrowing narrowing;
  private final Branching branching;
  private final SymmetryBreaking symmetries;
  private final Work work;
  private final long arcsPerPass;
  private final List<OpenPart> left = new ArrayList<>();

  /** For each vertex, 1 more than the colour that is assumed or required, or 0. */
  private final int[] assumed;

  private Predicate<int[]> enough = colours -> true;
  private Steps.Visitor<RuntimeException> tracer = new StepCounter();
  private String name = "";
  private long length;
  private long start;
  private boolean stopped;

  CaseSearch(BitGraph graph, Work work) {
    this.graph = graph;
    this.work = work;
    tally = new Tally(graph);
    narrowing = new Narrowing(tally);
    branching = new Branching(tally);
    symmetries = new SymmetryBreaking(tally);
    assumed = new int[graph.order];
    arcsPerPass = (long) graph.order * (graph.k + graph.width);
  }

  /**
   * Works on a part for one slice.
   *
   * @param passes the slice's length, in passes of narrowing
   * @param solution takes each colouring with no fault, and says whether the search may end
   * @return the parts that are left of it, the deepest first
   */
  List<OpenPart> slice(
      OpenPart part,
      long passes,
      Steps.Visitor<RuntimeException> listener,
      Predicate<int[]> solution) {
    int k = graph.k;
    tally.undo(0);
    part.lost().stream().forEach(pair -> tally.remove(pair / k, pair % k));
    Arrays.fill(assumed, 0);
    part.assumed().stream().forEach(pair -> assumed[pair / k] = pair % k + 1);
    enough = solution;
    tracer = listener;
    name = part.name();
    length = passes;
    start = narrowing.passes;
    stopped = false;
    left.clear();
    search(0);
    return List.copyOf(left);
  }

  private void search(int asymmetric) {
    long listStart = narrowing.passes;
    List<int[]> group = null;
    while (!stopped && narrow()) {
      if (!branching.choose()) {
        stopped = enough.test(colouring());
        return;
      }
      // A slice makes at least one assumption, or a short one would never get further.
      if (group != null && (work.over() || sliceEnds(listStart))) {
        putOff();
        return;
      }
      int v = branching.vertex;
      int c = branching.colour;
      if (group == null) {
        group = asymmetric < ASYMMETRIC_LEVELS ? symmetries.group(assumed, work) : List.of();
      }
      int mark = tally.mark();
      tracer.assume(v, c);
      assumed[v] = c + 1;
      tally.colour(v, c);
      if (length == ONE_LEVEL || work.over()) {
        putOff();
      } else {
        search(group.isEmpty() ? asymmetric + 1 : 0);
      }
      assumed[v] = 0;
      tally.undo(mark);
      tracer.close(symmetries.loseOrbit(v, c, group, assumed));
    }
  }

  private boolean narrow() {
    long before = narrowing.passes;
    boolean alive = narrowing.run(tracer);
    work.add((narrowing.passes - before) * arcsPerPass);
    return alive;
  }

  private boolean sliceEnds(long listStart) {
    return length != ONE_LEVEL
        && narrowing.passes - start >= length
        && narrowing.passes - listStart >= length / SMALLEST_PART;
  }

  private int[] colouring() {
    return IntStream.range(0, graph.order)
        .map(v -> Long.numberOfTrailingZeros(tally.colours(v)))
        .toArray();
  }

  private void putOff() {
    int k = graph.k;
    BitSet lost = new BitSet(graph.order * k);
    BitSet pairs = new BitSet(graph.order * k);
    for (int v = 0; v < graph.order; v++) {
      for (long set = ~tally.colours(v) & -1L >>> -k; set != 0; set &= set - 1) {
        lost.set(v * k + Long.numberOfTrailingZeros(set));
      }
      if (assumed[v] != 0) {
        pairs.set(v * k + assumed[v] - 1);
      }
    }
    OpenPart rest = new OpenPart(PartNames.of(name, lost, pairs), lost, pairs);
    left.add(rest);
    tracer.putOff(rest.name());
  }
}
