package org.cist.experiments;

import java.util.Collections;
import java.util.List;
import org.cist.io.tabular.Entry;
import org.cist.solver.Result;

/**
 * What a table shows of one answer. It holds no trees, so that a long table takes little memory.
 *
 * @param entries the diameter or why there is none, perhaps after the most trees that were found
 * @param unchecked whether one of them rests on a solver's word
 * @param periodic whether its trees were checked on a quotient, so that the diameter is a bound
 */
record Cell(Status status, List<Entry> entries, boolean unchecked, boolean periodic) {
  static Cell of(Answer answer, boolean most) {
    boolean byWord = answer.denial().isPresent() && answer.refutation().isEmpty();
    if (!(answer.result() instanceof Result.Found found)) {
      return without(answer.status(), byWord, most);
    }
    int diameter = found.cist().diameterAtMost();
    boolean periodic = found.cist().periodic().isPresent();
    boolean least = diameter == found.diameterBound();
    int refuted =
        found.refutation().map(proof -> proof.claim().maxDiameter().orElseThrow()).orElse(-1);
    boolean leastByWord = least && refuted < diameter - 1;
    Entry trees = entry(answer.k(), byWord).markedIf(answer.denial().isPresent());
    Entry length = entry((periodic ? "at most " : "") + diameter, leastByWord).markedIf(least);
    return new Cell(
        Status.FOUND,
        most ? List.of(trees, length) : List.of(length),
        byWord || leastByWord,
        periodic);
  }

  static Cell unknown(boolean most) {
    return without(Status.UNKNOWN, false, most);
  }

  private static Cell without(Status status, boolean byWord, boolean most) {
    Entry why = entry(status == Status.IMPOSSIBLE ? "none" : "unknown", byWord);
    return new Cell(status, Collections.nCopies(most ? 2 : 1, why), byWord, false);
  }

  private static Entry entry(Object value, boolean byWord) {
    return Entry.of(value + (byWord ? " (unchecked)" : ""));
  }
}
