package org.cist.io;

/** One object of a file that answers for a graph: trees, or a refutation. It is not yet checked. */
public sealed interface Evidence permits Certificate, StoredRefutation {
  /** The line of the file on which it starts. */
  int line();
}
