package org.cist.experiments;

import java.util.Locale;
import org.cist.solver.Result;

/** The three kinds of answer. */
public enum Status {
  FOUND,
  IMPOSSIBLE,
  UNKNOWN;

  private final String id = name().toLowerCase(Locale.ROOT);

  /** The kind of a result. */
  public static Status of(Result result) {
    return result instanceof Result.Found
        ? FOUND
        : result instanceof Result.Impossible ? IMPOSSIBLE : UNKNOWN;
  }

  /** Its name in results. */
  public String id() {
    return id;
  }
}
