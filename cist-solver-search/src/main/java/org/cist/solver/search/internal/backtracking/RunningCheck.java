package org.cist.solver.search.internal.backtracking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cist.core.Progress;
import org.cist.core.internal.Threads;
import org.cist.core.refutation.PartChecker;
import org.cist.solver.Budget;
import org.cist.solver.Slice;
import org.cist.solver.SliceObserver;
import org.cist.solver.UnsolvedException;
import org.jspecify.annotations.Nullable;

/**
 * Gives the slices to the checker, on the search's own threads. It stays a little behind, so that a
 * search which soon finds trees pays for no check. A slice whose check is cut short waits for the
 * next turn.
 */
final class RunningCheck implements SliceObserver {
  /** The steps that may wait: about a megabyte. */
  private static final long BEHIND = 300_000;

  private final PartChecker checker;
  private final List<Slice> waiting = new ArrayList<>();
  private long steps;

  RunningCheck(PartChecker checker) {
    this.checker = checker;
  }

  @Override
  public void searched(Slice slice, Budget budget) {
    add(slice);
    catchUp(BEHIND, budget);
  }

  /** Checks all that waits, and says whether the budget was enough. */
  boolean finish(Budget budget) {
    Runnable task = () -> catchUp(-1, budget);
    while (!isDone() && !budget.exhausted()) {
      Threads.runAll(Collections.nCopies(budget.threads(), task));
    }
    return isDone();
  }

  private void catchUp(long behind, Budget budget) {
    Progress untilTheEnd =
        new Progress() {
          @Override
          public void advance(String task, long done, long total) {
            budget.check();
          }
        };
    for (Slice next = take(behind); next != null; next = take(behind)) {
      try {
        checker.check(next.name(), next.steps(), untilTheEnd);
      } catch (UnsolvedException cutShort) {
        add(next);
        return;
      }
    }
  }

  private synchronized void add(Slice slice) {
    waiting.add(slice);
    steps += slice.steps().total();
  }

  /** The oldest slice whose part the checker has reached. */
  private synchronized @Nullable Slice take(long behind) {
    for (int i = 0; i < waiting.size() && steps > behind; i++) {
      if (checker.isOpen(waiting.get(i).name())) {
        steps -= waiting.get(i).steps().total();
        return waiting.remove(i);
      }
    }
    return null;
  }

  /** No thread is checking, so what is out of the checker's reach now will stay so. */
  private synchronized boolean isDone() {
    return waiting.stream().noneMatch(slice -> checker.isOpen(slice.name()));
  }
}
