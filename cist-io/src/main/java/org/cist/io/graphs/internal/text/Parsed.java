package org.cist.io.graphs.internal.text;

import java.util.List;
import org.cist.core.StoredNetwork;

/** A graph that has passed every check, and the draft that knows what reading it took. */
public record Parsed(Draft draft, StoredNetwork graph) {
  /** The number of loops and repeated edges. */
  public long dropped() {
    return draft.loops() + draft.repeats(graph);
  }

  /** What was dropped or assumed, a clause for each. */
  public List<String> notes() {
    return draft.notes(graph);
  }
}
