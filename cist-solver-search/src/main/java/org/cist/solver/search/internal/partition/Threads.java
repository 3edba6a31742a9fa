package org.cist.solver.search.internal.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.cist.core.InputException;
import org.cist.solver.SolverException;

/** Runs the tasks of one search side by side. */
public final class Threads {
  private Threads() {}

  /**
   * Each task gets a thread, and the last one the caller's. It returns when all have ended.
   *
   * @throws SolverException if one has failed
   */
  public static void runAll(List<Runnable> tasks) {
    List<CompletableFuture<Void>> runs = new ArrayList<>();
    for (Runnable task : tasks) {
      boolean last = runs.size() == tasks.size() - 1;
      runs.add(
          CompletableFuture.runAsync(
              task, last ? Runnable::run : job -> new Thread(job, "cist-search").start()));
    }
    try {
      CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof OutOfMemoryError heap) {
        throw heap;
      }
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      throw new SolverException("the search failed: " + e.getCause(), e);
    }
  }
}
