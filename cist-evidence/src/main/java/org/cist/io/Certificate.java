package org.cist.io;

import java.util.List;
import java.util.Set;
import org.cist.core.Cist;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.Tree;
import org.cist.core.Verifier;

/**
 * What one {@code cist/1} or {@code cist-periodic/1} object claims. Nothing is believed until
 * {@link #verify}.
 *
 * @param network the graph
 * @param trees the proposed trees. Taking one of a periodic certificate checks its colouring
 * @param line the line of the file on which the object starts
 */
public record Certificate(Network network, List<Tree> trees, int line) implements Evidence {
  /** The format that this version writes. */
  public static final String FORMAT = "cist/1";

  /** The families that are stored by name. Any other graph is embedded. */
  static final Set<String> NAMED_FAMILIES = Set.of("dualcube", "hypercube", "complete");

  /**
   * Verifies and measures the trees. Those of a periodic certificate are checked on its quotient.
   *
   * @throws InvalidTreesException if they are not CIST of the graph
   */
  public Cist verify(Progress progress) {
    if (trees instanceof PeriodicFields.Claimed periodic && periodic.span(network)) {
      return periodic.check();
    }
    for (int i = 0; i < trees.size(); i++) {
      if (trees.get(i) instanceof PackedParents packed && packed.size() != network.order()) {
        throw new InvalidTreesException(
            "tree "
                + (i + 1)
                + " has "
                + packed.size()
                + " parents for "
                + network.order()
                + " vertices");
      }
    }
    Cist cist = Verifier.verify(network, trees, progress);
    return trees instanceof SymmetryField.Beside beside ? beside.field.addTo(cist, progress) : cist;
  }
}
