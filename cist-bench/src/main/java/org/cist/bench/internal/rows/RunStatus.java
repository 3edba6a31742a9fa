package org.cist.bench.internal.rows;

import java.util.Locale;

/** How a run ended. */
public enum RunStatus {
  /** Verified trees, which need not be optimal. */
  FOUND,
  /** The solver claims a proof that there are no such trees. */
  IMPOSSIBLE,
  /** The solver stopped at a limit with no answer. */
  UNKNOWN,
  /** The solver or the model does not take this problem. */
  UNSUPPORTED,
  /** The solver cannot run on the machine. */
  UNAVAILABLE,
  /** The solver reported an error, or its JVM died. */
  CRASHED,
  /** The solver ignored the time limit, and its JVM was killed. */
  HUNG,
  /** The heap was full, or the JVM passed the memory limit. */
  OUT_OF_MEMORY,
  /** The solver returned trees that the verifier refused. */
  INVALID;

  /** Its spelling in a row. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the machine may be at fault, so that another try can replace the row. */
  public boolean isMishap() {
    return this == UNAVAILABLE || this == CRASHED || this == HUNG || this == OUT_OF_MEMORY;
  }
}
