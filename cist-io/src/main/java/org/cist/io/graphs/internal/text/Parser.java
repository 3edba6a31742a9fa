package org.cist.io.graphs.internal.text;

import org.jspecify.annotations.Nullable;

/** Reads one format. */
public interface Parser {
  /** The next graph, or null at the end of the input. */
  @Nullable Draft next();
}
