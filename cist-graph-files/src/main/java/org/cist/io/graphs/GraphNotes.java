package org.cist.io.graphs;

import java.util.List;
import java.util.Optional;

/**
 * What it took to read one graph.
 *
 * @param droppedEdges the number of loops and repeated edges
 * @param notes what was assumed or dropped, a clause for each
 * @param assumption how a table was read, as in "read as an adjacency list", if it did not say
 */
public record GraphNotes(long droppedEdges, List<String> notes, Optional<String> assumption) {
  /** For a graph that is just what its file says, as each one of a {@link Graph6Batch} is. */
  public static final GraphNotes NONE = new GraphNotes(0, List.of(), Optional.empty());
}
