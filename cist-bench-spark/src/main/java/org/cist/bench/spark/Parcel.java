package org.cist.bench.spark;

import java.io.Serializable;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cist.bench.internal.rows.Run;
import org.cist.bench.internal.run.Job;
import org.cist.bench.internal.run.PortableGraph;

/**
 * A job as it travels in a task. Spark aborts at a task above {@code spark.rpc.message.maxSize}, so
 * a large graph is broadcast instead, once for all its runs. A small one stays in the task, since a
 * suite may have very many and the driver tracks each broadcast.
 */
sealed interface Parcel extends Serializable {
  /** Well below 1 MiB, the least limit that Spark can be given. */
  long MAX_ENCLOSED_BYTES = 1 << 17;

  /** The job, with its graph fetched if need be. */
  Job open();

  static List<Parcel> pack(List<Job> jobs, JavaSparkContext spark) {
    IdentityHashMap<PortableGraph, Broadcast<PortableGraph>> sent = new IdentityHashMap<>();
    return jobs.stream()
        .<Parcel>map(
            job ->
                sent.containsKey(job.graph()) || isLarge(job.graph())
                    ? new Apart(job.run(), sent.computeIfAbsent(job.graph(), spark::broadcast))
                    : new Enclosed(job))
        .toList();
  }

  /** Serialised, an end takes four bytes, and a label three and at most three a character. */
  private static boolean isLarge(PortableGraph graph) {
    return graph instanceof PortableGraph.Listed listed
        && 4L * listed.ends().length
                + listed.labels().stream().mapToLong(label -> 3 + 3L * label.length()).sum()
            > MAX_ENCLOSED_BYTES;
  }

  /** A job with its graph. */
  record Enclosed(Job job) implements Parcel {
    @Override
    public Job open() {
      return job;
    }
  }

  /** A run, and the handle of its graph. */
  record Apart(Run run, Broadcast<PortableGraph> graph) implements Parcel {
    @Override
    public Job open() {
      return new Job(run, graph.value());
    }
  }
}
