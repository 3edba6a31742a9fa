package org.cist.experiments;

import java.util.Collections;
import java.util.List;
import org.cist.io.tabular.Entry;
import org.cist.solver.Result;

/**
 * What a table shows of one answer. It holds no trees, so that a long table takes little memory.
 *
 * @param entries the diameter or why there is none, perhaps after the most trees that were found
 */
record Cell(Status status, List<Entry> entries) {
  private static final String UNCHECKED = " (unchecked)";

  static Cell of(Answer answer, boolean most) {
    String doubt =
        answer.denial().filter(no -> no.refutation().isEmpty()).isPresent() ? UNCHECKED : "";
    if (!(answer.result() instanceof Result.Found found)) {
      return answer.result() instanceof Result.Impossible
          ? without(answer.status(), "none" + doubt, most)
          : unknown(most);
    }
    Entry trees = Entry.of(answer.k() + doubt).markedIf(answer.denial().isPresent());
    return new Cell(
        answer.status(), most ? List.of(trees, diameter(found)) : List.of(diameter(found)));
  }

  static Cell unknown(boolean most) {
    return without(Status.UNKNOWN, "unknown", most);
  }

  private static Cell without(Status status, String why, boolean most) {
    return new Cell(status, Collections.nCopies(most ? 2 : 1, Entry.of(why)));
  }

  private static Entry diameter(Result.Found found) {
    int diameter = found.cist().diameter();
    boolean least = diameter == found.diameterBound();
    int refuted =
        found.refutation().map(proof -> proof.claim().maxDiameter().orElseThrow()).orElse(-1);
    return Entry.of(diameter + (least && refuted < diameter - 1 ? UNCHECKED : "")).markedIf(least);
  }

  boolean unchecked() {
    return entries.stream().anyMatch(entry -> entry.toString().contains(UNCHECKED));
  }
}
