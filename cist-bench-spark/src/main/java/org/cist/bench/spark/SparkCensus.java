package org.cist.bench.spark;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cist.core.InputException;
import org.cist.experiments.Totals;

/**
 * A census in rounds, each a Spark job with a few portions for each core. The driver reads the
 * input and holds two rounds at most, so the input may be a pipe of any length.
 */
final class SparkCensus {
  private static final int TASKS_PER_CORE = 4;

  /** Half of the least limit on a task that Spark can be given. */
  private static final int TASK_CHARACTERS = 1 << 19;

  private static final int ROUND_CHARACTERS = 1 << 26;

  /** A graph takes from a microsecond to its time limit, so a portion's size follows the pace. */
  private static final double TASK_SECONDS = 2;

  private static final int MOST_GROWTH = 32;

  private final CensusTask task;
  private final Consumer<String> selection;
  private final Consumer<Totals> progress;
  private Totals totals = new Totals(0, 0, 0);
  private int graphsPerTask = 1;

  /**
   * Starts nothing yet.
   *
   * @param selection takes whole lines of selected graphs, in the order of the input
   * @param progress takes the totals after each round
   */
  SparkCensus(CensusTask task, Consumer<String> selection, Consumer<Totals> progress) {
    this.task = task;
    this.selection = selection;
    this.progress = progress;
  }

  /** An error in the input is thrown after the graphs before it are reported. */
  Totals run(Portions input) throws InterruptedException, ExecutionException {
    // An input that is bad from its start is refused without waiting for a cluster.
    List<Portion> portions = input.next(1, 1, TASK_CHARACTERS);
    if (!portions.isEmpty()) {
      // OR-Tools refuses Spark's older protobuf.
      SparkConf conf =
          Jobs.settings("cist census").setIfMissing("spark.executor.userClassPathFirst", "true");
      try (JavaSparkContext spark = new JavaSparkContext(conf)) {
        Future<List<List<String>>> round = submit(portions, spark);
        // The next round takes the cores that the last tasks of this one leave idle.
        for (portions = read(input, spark); !portions.isEmpty(); portions = read(input, spark)) {
          Future<List<List<String>>> next = submit(portions, spark);
          report(round.get());
          round = next;
        }
        report(round.get());
      }
    }
    if (input.fault().isPresent()) {
      throw input.fault().get();
    }
    return totals;
  }

  private List<Portion> read(Portions input, JavaSparkContext spark) {
    int tasks = TASKS_PER_CORE * spark.defaultParallelism();
    return input.next(tasks, graphsPerTask, Math.min(TASK_CHARACTERS, ROUND_CHARACTERS / tasks));
  }

  private Future<List<List<String>>> submit(List<Portion> portions, JavaSparkContext spark) {
    return spark.parallelize(portions, portions.size()).map(task).collectAsync();
  }

  private void report(List<List<String>> packed) {
    List<Counted> round = packed.stream().map(Counted::unpack).toList();
    long before = totals.graphs();
    for (Counted counted : round) {
      selection.accept(counted.selection());
      totals = counted.addTo(totals);
      if (!counted.refusal().isEmpty()) {
        throw new InputException(counted.refusal());
      }
    }
    double graphs = (double) (totals.graphs() - before) / round.size();
    double seconds = round.stream().mapToDouble(Counted::seconds).average().orElseThrow();
    graphsPerTask = (int) Math.max(1, graphs * Math.min(MOST_GROWTH, TASK_SECONDS / seconds));
    progress.accept(totals);
  }
}
