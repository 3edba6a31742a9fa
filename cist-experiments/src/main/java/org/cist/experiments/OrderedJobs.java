package org.cist.experiments;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cist.core.internal.Threads;
import org.cist.solver.UnsolvedException;
import org.jspecify.annotations.Nullable;

/**
 * Does jobs side by side, and reports them in their order on the calling thread. Only so much work
 * is read ahead, so memory is bounded. With one thread, everything happens on the caller's.
 */
final class OrderedJobs implements AutoCloseable {
  /** The greatest weight of a job. Each thread has room for two such. */
  static final int HEAVIEST = 64;

  private static final long POLL_MILLIS = 50;

  private final @Nullable ExecutorService pool;
  private final Semaphore room;

  /**
   * Some work.
   *
   * @param weight the memory that it holds, from 1 to {@link #HEAVIEST}
   * @param work runs on any thread, and returns its report
   */
  record Job(int weight, Supplier<Runnable> work) {}

  OrderedJobs(int threads) {
    pool = threads == 1 ? null : Executors.newFixedThreadPool(threads, OrderedJobs::daemon);
    room = new Semaphore(2 * HEAVIEST * threads);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "cist-job");
    thread.setDaemon(true);
    return thread;
  }

  /** Starts work, and returns what waits for it and reports it. A job may start further ones. */
  Runnable start(Supplier<Runnable> work) {
    if (pool == null) {
      return () -> work.get().run();
    }
    CompletableFuture<Runnable> future = CompletableFuture.supplyAsync(work, pool);
    return () -> Threads.join(future).run();
  }

  /**
   * Does the jobs of a source until it ends or it is time to stop. What has started by then is
   * still reported. An error of the source comes after the reports of the jobs before it.
   */
  void run(Supplier<Optional<Job>> source, BooleanSupplier stop) {
    if (pool == null) {
      forEach(source, stop, job -> job.work().get().run());
      return;
    }
    // The source has its own thread, since waiting for input must not hold back the reports.
    BlockingQueue<Optional<Runnable>> reports = new LinkedBlockingQueue<>();
    daemon(() -> feed(source, stop, reports)).start();
    try {
      while (!(stop.getAsBoolean() && reports.isEmpty())) {
        Optional<Runnable> report = reports.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (report != null && report.isEmpty()) {
          return;
        }
        if (report != null) {
          report.get().run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnsolvedException("cancelled");
    }
  }

  private static void forEach(
      Supplier<Optional<Job>> source, BooleanSupplier stop, Consumer<Job> action) {
    while (!stop.getAsBoolean()) {
      Optional<Job> job = source.get();
      if (job.isEmpty()) {
        return;
      }
      action.accept(job.get());
    }
  }

  private void feed(
      Supplier<Optional<Job>> source, BooleanSupplier stop, Queue<Optional<Runnable>> reports) {
    try {
      forEach(
          source,
          stop,
          job -> {
            room.acquireUninterruptibly(job.weight());
            Runnable report = start(job.work());
            reports.add(
                Optional.of(
                    () -> {
                      report.run();
                      room.release(job.weight());
                    }));
          });
    } catch (RuntimeException | Error e) {
      reports.add(
          Optional.of(
              () -> {
                throw e;
              }));
    }
    reports.add(Optional.empty());
  }

  /** Drops the jobs that have not started. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
      // The source's thread then meets the closed pool, and ends.
      room.release(HEAVIEST);
    }
  }
}
