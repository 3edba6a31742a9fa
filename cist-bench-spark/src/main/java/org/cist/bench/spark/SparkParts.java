package org.cist.bench.spark;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.cist.core.Cist;
import org.cist.experiments.work.FolderSolver;
import org.cist.experiments.work.PartTask;
import org.cist.experiments.work.SearchedPart;
import org.cist.experiments.work.WorkFolder;
import org.cist.solver.Budget;
import org.cist.solver.Headway;
import org.cist.solver.Objective;
import org.cist.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * Searches the open parts of a folder in rounds, each a Spark job. The driver stores the outcomes
 * of each task as it ends, and the parts that they name are open for the next round.
 */
final class SparkParts implements FolderSolver.Workers {
  private static final int TASKS_PER_CORE = 8;

  /** Most parts end in milliseconds, which is less than a task costs. */
  private static final int PARTS_PER_TASK = 8;

  /** The cluster is given back before the driver checks the parts. */
  @Override
  public Optional<Result> search(WorkFolder folder, Budget budget) {
    AtomicReference<@Nullable Cist> found = new AtomicReference<>();
    try (JavaSparkContext spark = new JavaSparkContext(Jobs.settings("cist parts"))) {
      for (List<PartTask> open = folder.tasks(); !open.isEmpty(); open = folder.tasks()) {
        if (budget.exhausted()) {
          return Optional.of(new Result.Unknown(budget.stopReason() + "; " + headway(folder)));
        }
        List<List<PartTask>> hands = deal(open, TASKS_PER_CORE * spark.defaultParallelism());
        Jobs.run(
            spark.parallelize(hands, hands.size()).map(SparkParts::slices),
            outcomes -> folder.store(outcomes).ifPresent(found::set),
            () -> found.get() != null || budget.exhausted());
        Cist trees = found.get();
        if (trees != null) {
          return Optional.of(new Result.Found(trees, Objective.NONE, 0));
        }
        budget.listener().covered(headway(folder));
      }
    }
    return Optional.empty();
  }

  private static Headway headway(WorkFolder folder) {
    return new Headway(folder.steps(), OptionalLong.empty(), 0);
  }

  /**
   * Deals the first parts out in turn. They are the likely small ones, so the number of open parts
   * stays bounded. The largest of them start first, so that the round does not wait for one.
   */
  private static List<List<PartTask>> deal(List<PartTask> open, int mostHands) {
    int parts = Math.min(open.size(), mostHands * PARTS_PER_TASK);
    int hands = Math.min(parts, mostHands);
    return IntStream.range(0, hands)
        .mapToObj(
            hand ->
                IntStream.iterate(parts - 1 - hand, i -> i >= 0, i -> i - hands)
                    .mapToObj(open::get)
                    .toList())
        .toList();
  }

  private static List<SearchedPart> slices(List<PartTask> hand) {
    return hand.stream().map(part -> part.search(Budget.unlimited())).toList();
  }
}
