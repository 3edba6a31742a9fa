package org.cist.solver.search.internal.backtracking;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.cist.core.refutation.OpenPart;
import org.cist.solver.Budget;
import org.cist.solver.search.internal.partition.Work;

/**
 * Estimates the steps below some open parts without bias, by Chen's heuristic sampling (1992). That
 * is Knuth's random path, widened: of all cases with equally many lost colours and assumptions, a
 * few are drawn to stand for the others, and only their lists are made.
 */
final class TreeSampler {
  /** It bounds the cases in memory. */
  static final int MOST_WIDTH = 256;

  private final Work work = new Work(Budget.unlimited());
  private final CaseSearch search;
  private final SplittableRandom random = new SplittableRandom(0);
  private final TreeMap<Long, Drawn> strata = new TreeMap<>();

  /** A case that stands for so many. */
  private record Drawn(OpenPart part, double weight) {}

  TreeSampler(BitGraph graph) {
    search = new CaseSearch(graph, work);
  }

  /**
   * One estimate; or nothing, if the time ends first. It uses up no effort.
   *
   * @param width the most cases of one kind that are drawn, up to {@link #MOST_WIDTH}
   */
  OptionalDouble sample(List<OpenPart> open, int width, Budget budget) {
    work.renew(budget.withEffort(Double.POSITIVE_INFINITY));
    strata.clear();
    open.forEach(part -> add(part, 1, width));
    double steps = 0;
    while (!strata.isEmpty()) {
      if (work.over()) {
        return OptionalDouble.empty();
      }
      Drawn next = strata.pollFirstEntry().getValue();
      StepCounter counter = new StepCounter();
      search
          .slice(next.part(), CaseSearch.ONE_LEVEL, counter, colours -> false)
          .forEach(part -> add(part, next.weight(), width));
      steps += next.weight() * counter.total;
    }
    return OptionalDouble.of(steps);
  }

  private void add(OpenPart part, double weight, int width) {
    // A case comes after the one above it, which has lost fewer colours.
    long kind =
        (long) part.lost().cardinality() << Integer.SIZE | (long) part.assumed().cardinality();
    strata.merge(
        kind * MOST_WIDTH + random.nextInt(width),
        new Drawn(part, weight),
        (old, fresh) -> {
          double both = old.weight() + weight;
          return new Drawn(random.nextDouble() * both < weight ? part : old.part(), both);
        });
  }
}
