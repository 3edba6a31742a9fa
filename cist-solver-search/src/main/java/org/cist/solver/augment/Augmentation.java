package org.cist.solver.augment;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Network;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.CheckedRefutation;
import org.cist.solver.SolverException;

/** New links for a graph, verified trees that use them, and a checked bound on their number. */
public final class Augmentation {
  private final Network network;
  private final Cist cist;
  private final List<List<Long>> added;
  private final Optional<CheckedRefutation> refutation;

  /** Reads the links off the graph that was verified, so no search has to be believed. */
  Augmentation(Network network, Cist cist, Optional<CheckedRefutation> refutation) {
    this.network = network;
    this.cist = cist;
    this.refutation = refutation;
    Network larger = cist.network();
    IntStream.Builder ends = IntStream.builder();
    for (long v = 0; v <= network.lastVertex(); v++) {
      for (int port = 0; port < larger.degree(v); port++) {
        long u = larger.neighbour(v, port);
        if (v < u && !network.adjacent(v, u)) {
          ends.add((int) v).add((int) u);
        }
      }
    }
    added = new Pairs(ends.build().toArray());
    if (added.size() < linksNeeded()) {
      throw new SolverException(
          added.size() + " links give trees, though " + linksNeeded() + " were proved needed");
    }
  }

  /** The graph as it was given. */
  public Network network() {
    return network;
  }

  /** The trees. Their graph has the same vertices and names, and marks the links in its hints. */
  public Cist cist() {
    return cist;
  }

  /** The new links as pairs of vertex ids, in rising order. */
  public List<List<Long>> added() {
    return added;
  }

  /** No fewer links can do, as the {@link #refutation} proves. */
  public long linksNeeded() {
    return refutation
        .map(
            proof -> proof.refutation().argument() instanceof Argument.Partition p ? p.links() : 1L)
        .orElse(0L);
  }

  /** Whether the links are proved to be the fewest. */
  public boolean optimal() {
    return added.size() == linksNeeded();
  }

  /**
   * The proof of {@link #linksNeeded}, about the given graph; nothing if that is 0. A partition
   * proves the number that it states, and any other kind proves 1.
   */
  public Optional<CheckedRefutation> refutation() {
    return refutation;
  }

  @Override
  public String toString() {
    return cist + "; at least " + linksNeeded() + " of the links are needed";
  }

  /** Millions of links fit in one array. */
  private static final class Pairs extends AbstractList<List<Long>> implements RandomAccess {
    private final int[] ends;

    Pairs(int[] ends) {
      this.ends = ends;
    }

    @Override
    public List<Long> get(int index) {
      int at = 2 * Objects.checkIndex(index, size());
      return List.of((long) ends[at], (long) ends[at + 1]);
    }

    @Override
    public int size() {
      return ends.length / 2;
    }
  }
}
