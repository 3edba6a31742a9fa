package org.cist.solver;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.core.Tree;

/**
 * A method that builds trees for the graphs of one family. Found by {@link ServiceLoader}; a
 * family's default is the first that covers the request and needs no solver. The project's own come
 * before a plugin's.
 */
public interface Construction {
  /** The id of the family. */
  String family();

  /** The name that {@code --method} takes. */
  String method();

  /** Whether it builds k trees for a graph of its family. */
  boolean covers(Network network, int k);

  /** What it covers, in words: {@code 2 trees for n = 5..12}. */
  String range();

  /** Whether {@link #trees} asks a solver. */
  default boolean needsSolver() {
    return false;
  }

  /** A proved lower bound on the largest diameter, where one is known above 2r - 1. */
  default int diameterBound(Network network, int k) {
    return 0;
  }

  /** The stored trees that it starts from, which {@code cist witness} lists and finds again. */
  default List<StoredCase> storedCases() {
    return List.of();
  }

  /**
   * The periodic colouring behind its trees for a request that it covers, if there is one. It is
   * then checked in their place, at any size.
   */
  default Optional<PeriodicColouring> periodic(Network network, int k) {
    return Optional.empty();
  }

  /** Trees for a request that it covers. They are verified afterwards. */
  List<Tree> trees(Network network, int k, Subproblems solver);
}
