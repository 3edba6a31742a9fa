package org.cist.bench.spark;

import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.cist.bench.internal.rows.Outcome;
import org.cist.bench.internal.run.Backend;
import org.cist.bench.internal.run.Job;

/**
 * One Spark job with a task for each run. Each outcome goes to the driver as its task ends, so the
 * nodes share no file system, and a driver that dies loses only the runs under way.
 */
final class SparkBackend implements Backend {
  @Override
  public void run(List<Job> jobs, Consumer<Outcome> sink) {
    int threads = jobs.get(0).run().allowance().threads();
    SparkConf conf =
        Jobs.settings("cist bench").setIfMissing("spark.task.cpus", String.valueOf(threads));
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      Jobs.run(
          spark.parallelize(Parcel.pack(jobs, spark), jobs.size()).map(new Task()),
          sink,
          () -> false);
    }
  }
}
