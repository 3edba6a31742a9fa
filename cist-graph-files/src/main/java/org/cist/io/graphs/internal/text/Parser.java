package org.cist.io.graphs.internal.text;

import org.jspecify.annotations.Nullable;

/** Reads one format. */
public interface Parser {
  /** The next graph, or null at the end of the input. */
  @Nullable Draft next();

  /** Reads a format whose one graph takes the whole input. */
  interface Whole extends Parser {
    /** The input. */
    Text text();

    /** Reads it to its end. */
    Draft read();

    @Override
    default @Nullable Draft next() {
      return text().peek() < 0 ? null : read();
    }
  }
}
