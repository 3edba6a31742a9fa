package org.cist.cli;

import java.util.List;
import java.util.Optional;
import org.cist.cli.TableFormat.Entry;
import org.cist.core.refutation.CheckedRefutation;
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
      return new Entry(diameter + (least && refuted < diameter - 1 ? UNCHECKED : ""), least);
    }
    return Entry.plain(unknown() ? "unknown" : "none" + doubt());
  }

  /** The most trees that were found, and their diameter. */
  List<Entry> most() {
    if (!(result instanceof Result.Found)) {
      return List.of(diameter(), diameter());
    }
    return List.of(new Entry(k + doubt(), denial.isPresent()), diameter());
  }
}
