package org.cist.bench.spark;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import scala.concurrent.Await;
import scala.concurrent.duration.Duration;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Spark jobs whose results are taken on the driver as their tasks end. */
final class Jobs {
  private static final Duration POLL = Duration.create(100, TimeUnit.MILLISECONDS);

  private Jobs() {}

  /** The user's settings, with defaults for the rest. */
  static SparkConf settings(String name) {
    return new SparkConf()
        .setIfMissing("spark.app.name", name)
        // Kryo, which many clusters have as their default, cannot make records.
        .set("spark.serializer", JavaSerializer.class.getName())
        // Spark adds up all results of a job, though none is kept in memory.
        .setIfMissing("spark.driver.maxResultSize", "0");
  }

  /**
   * Runs a task for each partition, and gives its one item to the sink, once. The sink is not
   * called after this returns.
   *
   * @param stop whether to drop the tasks that have not ended
   */
  static <T> void run(JavaRDD<T> items, Consumer<T> sink, BooleanSupplier stop) {
    AtomicReference<@Nullable RuntimeException> refused = new AtomicReference<>();
    FutureAction<BoxedUnit> job =
        items
            .context()
            .submitJob(
                items.rdd(),
                new OnlyItem<T>(),
                CollectionConverters.asScala(
                        IntStream.range(0, items.getNumPartitions())
                            .<Object>mapToObj(Integer::valueOf)
                            .toList())
                    .toSeq(),
                (Object partition, T item) -> {
                  try {
                    sink.accept(item);
                  } catch (RuntimeException e) {
                    refused.set(e);
                    throw e;
                  }
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    boolean stopped = false;
    while (!ended(job)) {
      if (!stopped && stop.getAsBoolean()) {
        stopped = true;
        job.cancel();
      }
    }
    // Spark would wrap the sink's own error, such as a full disk.
    RuntimeException own = refused.get();
    if (own != null) {
      throw own;
    }
    if (!stopped) {
      job.value().get().get();
    }
  }

  private static boolean ended(FutureAction<BoxedUnit> job) {
    try {
      Await.ready(job, POLL);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for Spark");
    }
  }

  private static final class OnlyItem<T> extends AbstractFunction1<scala.collection.Iterator<T>, T>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public T apply(scala.collection.Iterator<T> partition) {
      return partition.next();
    }
  }
}
