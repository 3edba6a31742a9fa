package org.cist.cli;

import java.util.List;
import java.util.Optional;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.io.tabular.Entry;
import org.cist.solver.Result;

/**
 * What a table knows of one graph and one k.
 *
 * @param k the number of trees
 * @param result the answer for k
 * @param denial the "impossible" that it reports: its result, or that of one tree more
 */
record Cell(int k, Result result, Optional<Result.Impossible> denial) {
  static final Cell NOT_REACHED = new Cell(0, new Result.Unknown("not reached"), Optional.empty());

  static final String UNCHECKED = " (unchecked)";

  Optional<CheckedRefutation> refutation() {
    return denial.flatMap(Result.Impossible::refutation);
  }

  private String doubt() {
    return denial.isPresent() && refutation().isEmpty() ? UNCHECKED : "";
  }

  boolean unknown() {
    return result instanceof Result.Unknown;
  }

  /** The diameter, or why there is none. */
  Entry diameter() {
    if (result instanceof Result.Found found) {
      int diameter = found.cist().diameter();
      boolean least = diameter == found.diameterBound();
      int refuted =
          found.refutation().map(proof -> proof.claim().maxDiameter().orElseThrow()).orElse(-1);
      return Entry.of(diameter + (least && refuted < diameter - 1 ? UNCHECKED : ""))
          .markedIf(least);
    }
    return Entry.of(unknown() ? "unknown" : "none" + doubt());
  }

  /** The most trees that were found, and their diameter. */
  List<Entry> most() {
    if (!(result instanceof Result.Found)) {
      return List.of(diameter(), diameter());
    }
    return List.of(Entry.of(k + doubt()).markedIf(denial.isPresent()), diameter());
  }
}
