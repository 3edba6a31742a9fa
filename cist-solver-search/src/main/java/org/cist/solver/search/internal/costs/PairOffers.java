package org.cist.solver.search.internal.costs;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.cist.core.CandidateLink;
import org.cist.core.Network;
import org.cist.solver.search.internal.links.LinkMatroid;
import org.cist.solver.search.internal.partition.Work;

/**
 * Each pair that is not adjacent, at its length, in linear memory. A vertex holds the nearest few
 * of the higher vertices to which a link may still be of use, and looks for the next few when those
 * have been offered. So no pair that matters is left out, however long.
 */
public final class PairOffers implements Offers {
  private static final int HELD = 12;

  private final Network graph;
  private final Globe globe;

  /** Each vertex has its place on the globe. */
  public PairOffers(Network graph, Globe globe) {
    this.graph = graph;
    this.globe = globe;
  }

  @Override
  public List<CandidateLink> cheapest(LinkMatroid matroid, Work work, BooleanSupplier stop) {
    PriorityQueue<Nearest> queue = new PriorityQueue<>();
    for (int v = 0; v < graph.order(); v++) {
      queue.add(new Nearest(v));
    }
    List<CandidateLink> taken = new ArrayList<>();
    while (matroid.faults() > 0 && !queue.isEmpty() && !stop.getAsBoolean()) {
      Nearest first = queue.remove();
      if (first.next < first.size) {
        int other = first.others[first.next++];
        work.add(ListedOffers.ARCS_PER_LINK);
        if (matroid.add(first.vertex, other)) {
          taken.add(new CandidateLink(first.vertex, other, globe.km(first.vertex, other)));
        }
      } else {
        work.add(graph.order() - first.vertex);
        first.refill(matroid);
      }
      if (first.next < first.size || first.size == HELD) {
        queue.add(first);
      }
    }
    return taken;
  }

  /** The next pairs of one vertex, by length and then by id. */
  private final class Nearest implements Comparable<Nearest> {
    private final int vertex;
    private final int[] others = new int[HELD];
    private final double[] chords = new double[HELD];
    private int size = HELD;
    private int next = HELD;

    Nearest(int vertex) {
      this.vertex = vertex;
      chords[HELD - 1] = -1;
    }

    void refill(LinkMatroid matroid) {
      double lastChord = chords[HELD - 1];
      int last = others[HELD - 1];
      double farthest = Double.POSITIVE_INFINITY;
      size = 0;
      next = 0;
      for (int u = vertex + 1, order = graph.order(); u < order; u++) {
        double chord = globe.squaredChord(vertex, u);
        if (chord < farthest
            && (chord > lastChord || (chord == lastChord && u > last))
            && !matroid.wastes(vertex, u)
            && !graph.adjacent(vertex, u)) {
          insert(u, chord);
          farthest = size == HELD ? chords[HELD - 1] : farthest;
        }
      }
    }

    private void insert(int u, double chord) {
      size = Math.min(HELD, size + 1);
      int at = size - 1;
      for (; at > 0 && chords[at - 1] > chord; at--) {
        chords[at] = chords[at - 1];
        others[at] = others[at - 1];
      }
      chords[at] = chord;
      others[at] = u;
    }

    /** By the next pair; or, where a refill is due, by the last, which is no longer. */
    @Override
    public int compareTo(Nearest other) {
      int byLength =
          Double.compare(
              chords[Math.min(next, HELD - 1)], other.chords[Math.min(other.next, HELD - 1)]);
      return byLength != 0 ? byLength : Integer.compare(vertex, other.vertex);
    }
  }
}
