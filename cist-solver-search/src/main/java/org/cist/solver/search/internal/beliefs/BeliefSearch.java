package org.cist.solver.search.internal.beliefs;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * Message passing with restarts, on the whole graph or among the orbits of a group. The runs grow
 * longer, since the length that a graph needs is unknown.
 */
public final class BeliefSearch {
  /** Edges are scarce if the trees leave over at most one for so many vertices, and k more. */
  private static final int VERTICES_PER_SPARE_EDGE = 8;

  /** An update takes k^2 2^k steps for each arc. */
  private static final int MOST_COLOURS = 5;

  /** Under a group that a family has declared. */
  private static final int MOST_DECLARED_COLOURS = 8;

  /** The product of a vertex's messages must not underflow. */
  private static final int MOST_ARCS = 32;

  /** The most work in one sweep. It bounds the memory, and the wait for a cancellation. */
  private static final long LARGEST_SWEEP = 20_000_000;

  /** In updates for each vertex. Runs stop growing, since a fresh start is another chance. */
  private static final double FIRST_RUN = 700;

  private static final double LONGEST_RUN = 32_000;
  private static final double RUN_GROWTH = 1.3;

  /**
   * The limit where a group has more elements than there are colours. A colour that is connected
   * among the orbits then often falls apart in the whole graph, which more starts mend sooner.
   */
  private static final double LONGEST_LIFTED_RUN = 4000;

  private final Orbits orbits;
  private final SplittableRandom random;
  private final Work work;
  private double length = FIRST_RUN;
  private int leastFaults = Integer.MAX_VALUE;

  /**
   * The best colouring of a run.
   *
   * @param colours of the whole graph
   * @param faults counting each orbit of them once; 0 only if the whole graph has none
   */
  public record Best(int[] colours, int faults) {}

  /** Takes orbits on which it {@link #canRun}. No vertex may be required to be inner. */
  public BeliefSearch(Orbits orbits, SplittableRandom random, Work work) {
    this.orbits = orbits;
    this.random = random;
    this.work = work;
  }

  /** Whether a whole graph is of the kind that message passing is for. */
  public static boolean suits(Instance instance) {
    return isScarce(instance.k, instance.spareEdges() - instance.k, instance.order)
        && fits(instance.k, instance.first);
  }

  /** The same for orbits. */
  public static boolean suits(Orbits orbits) {
    return isScarce(orbits.k, orbits.spareEdges(), orbits.order) && canRun(orbits);
  }

  /** Whether messages can be passed among these orbits at all. */
  public static boolean canRun(Orbits orbits) {
    return !orbits.fixesVertices() && fits(orbits.k, orbits.first);
  }

  /** The work of a first run on a whole graph. */
  public static double shortestRun(Instance instance) {
    return FIRST_RUN * BeliefRun.cost(instance.heads.length, instance.k);
  }

  private static boolean isScarce(int k, long spareEdges, int order) {
    return k <= MOST_COLOURS && spareEdges <= order / VERTICES_PER_SPARE_EDGE;
  }

  private static boolean fits(int k, int[] first) {
    int order = first.length - 1;
    return k >= 2
        && k <= MOST_DECLARED_COLOURS
        && IntStream.range(0, order).allMatch(v -> first[v + 1] - first[v] <= MOST_ARCS)
        && BeliefRun.cost(first[order], k) <= LARGEST_SWEEP;
  }

  /** The fewest faults that a run has reached. */
  public int leastFaults() {
    return leastFaults;
  }

  /** One more run. */
  public Best next() {
    Best best = new BeliefRun(orbits, random, work).run(length);
    if (best.faults() > 0 && !work.over()) {
      double longest = orbits.group.order() > orbits.k ? LONGEST_LIFTED_RUN : LONGEST_RUN;
      length = Math.min(longest, length * RUN_GROWTH);
    }
    leastFaults = Math.min(leastFaults, best.faults());
    return best;
  }
}
