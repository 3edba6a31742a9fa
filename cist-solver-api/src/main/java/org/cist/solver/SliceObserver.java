package org.cist.solver;

import org.cist.core.refutation.OpenPart;

/** Hears the steps of the counting search as they come, from any of its threads. */
@FunctionalInterface
public interface SliceObserver {
  /** A slice comes after the one that named it. An exception ends the search. */
  void searched(Slice slice, Budget budget);

  /** Whether it has a part already, which the search may then leave out. */
  default boolean has(OpenPart part) {
    return false;
  }
}
