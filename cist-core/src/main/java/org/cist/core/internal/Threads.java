package org.cist.core.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;

/** Runs tasks side by side. What a task throws reaches the caller as it was thrown. */
public final class Threads {
  private Threads() {}

  /** Each task gets a thread, and the last one the caller's. It returns when all have ended. */
  public static void runAll(List<Runnable> tasks) {
    Executor fresh = task -> new Thread(task, "cist-task").start();
    CompletableFuture<?>[] runs = new CompletableFuture<?>[tasks.size()];
    for (int i = 0; i < runs.length; i++) {
      runs[i] =
          CompletableFuture.runAsync(tasks.get(i), i < runs.length - 1 ? fresh : Runnable::run);
    }
    join(CompletableFuture.allOf(runs));
  }

  /** Waits for a task's result. */
  public static <T> T join(CompletableFuture<T> run) {
    try {
      return run.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
