package org.cist.bench.internal.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cist.bench.internal.rows.Outcome;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.core.internal.Threads;

/**
 * Runs jobs on this machine, some side by side. Each run asks anew whether its solver is available,
 * since a licence that one is refused may be free for the next.
 */
public final class LocalBackend implements Backend {
  private static final int MAX_JOBS = 4096;

  private final int sideBySide;
  private final Runner runner;
  private final BooleanSupplier cancelled;
  private final Progress progress;
  private volatile boolean failed;

  /** The children get this JVM's class path. A cancelled run leaves no row. */
  public LocalBackend(int sideBySide, BooleanSupplier cancelled, Progress progress) {
    if (sideBySide < 1 || sideBySide > MAX_JOBS) {
      throw new InputException("the number of jobs must be 1 to %d, not %d", MAX_JOBS, sideBySide);
    }
    this.sideBySide = sideBySide;
    this.runner = new Runner(System.getProperty("java.class.path"), sideBySide, Runner.GRACE);
    this.cancelled = cancelled;
    this.progress = progress;
  }

  @Override
  public void run(List<Job> jobs, Consumer<Outcome> sink) {
    int threads = sideBySide * jobs.get(0).run().allowance().threads();
    int cores = Runtime.getRuntime().availableProcessors();
    if (threads > cores) {
      progress.note(threads + " threads on " + cores + " cores will distort the times");
    }
    ExecutorService pool = Executors.newFixedThreadPool(sideBySide);
    try {
      Threads.join(
          CompletableFuture.allOf(
              jobs.stream()
                  .map(job -> CompletableFuture.runAsync(() -> run(job, sink), pool))
                  .toArray(CompletableFuture<?>[]::new)));
    } finally {
      pool.shutdown();
    }
  }

  private void run(Job job, Consumer<Outcome> sink) {
    if (stopping()) {
      return;
    }
    try {
      runner.run(job, this::stopping).ifPresent(sink);
    } catch (InterruptedException e) {
      failed = true;
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      failed = true;
      throw e;
    }
  }

  private boolean stopping() {
    return failed || cancelled.getAsBoolean();
  }
}
