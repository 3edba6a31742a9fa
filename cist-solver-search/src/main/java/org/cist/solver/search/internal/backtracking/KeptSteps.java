package org.cist.solver.search.internal.backtracking;

import org.cist.core.InputException;
import org.cist.core.refutation.PartStore;
import org.cist.core.refutation.Steps;
import org.cist.solver.Budget;
import org.cist.solver.Slice;
import org.cist.solver.SliceObserver;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the slices in a temporary file, for whoever wants the proof in the end. If the disk has no
 * room, the search and its check go on, and only writing the proof fails.
 */
final class KeptSteps implements SliceObserver {
  private final Steps head;
  private @Nullable PartStore store;
  private String failure = "";
  private long total;

  KeptSteps(Steps head) {
    this.head = head;
    store = new PartStore(head);
  }

  @Override
  public synchronized void searched(Slice slice, Budget budget) {
    total += slice.steps().total();
    try {
      if (store != null) {
        store.add(slice.name(), slice.steps());
      }
    } catch (InputException e) {
      store = null;
      failure = String.valueOf(e.getMessage());
      budget.listener().note("the proof is checked as it comes, but is not kept: " + failure);
    }
  }

  synchronized Steps whole() {
    String why = failure;
    return store != null
        ? store.whole()
        : head.joined(
            name -> {
              throw new InputException(why);
            },
            total);
  }
}
