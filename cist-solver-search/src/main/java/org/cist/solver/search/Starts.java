package org.cist.solver.search;

import java.util.Optional;

/** Gives a {@link Worker} colourings to report and to shorten. */
interface Starts {
  /** A colouring with no fault, unless the work is over first. The next call gives another. */
  Optional<int[]> find();

  /** Whether annealing in the whole graph is unlikely to get anywhere. */
  boolean freezes();
}
