package org.cist.solver.search.internal.groups;

import java.util.Arrays;

/**
 * Decides among the orbits whether a colour is connected in the whole graph. It is if its orbits
 * are connected, and the labels along their cycles generate its whole stabiliser.
 */
public final class Lifts {
  private static final int UNSEEN = -1;

  private final Orbits orbits;
  private final Subgroup generated;

  /** For each orbit, the element that gives the vertex at which the search has reached it. */
  private final int[] reachedAt;

  private final int[] queue;
  private int reached;

  /** Makes room for the searches. */
  public Lifts(Orbits orbits) {
    this.orbits = orbits;
    generated = orbits.quotient.newSubgroup();
    reachedAt = new int[orbits.order];
    Arrays.fill(reachedAt, UNSEEN);
    queue = new int[orbits.order];
  }

  /** Whether each colour has vertices, and is connected. */
  boolean allConnected(int[] colours) {
    boolean[] seen = new boolean[orbits.k];
    int covered = 0;
    for (int v = 0; v < orbits.order; v++) {
      if (!seen[orbits.classOf(colours[v])]) {
        seen[orbits.classOf(colours[v])] = true;
        if (!joinUp(v, colours)) {
          return false;
        }
        covered += reached;
      }
    }
    for (int c = 0; c < orbits.k; c++) {
      if (!seen[orbits.classOf(c)]) {
        return false;
      }
    }
    return covered == orbits.order;
  }

  /**
   * Whether the lifts of an orbit's component that have one colour are connected.
   *
   * @param colours with {@link Orbits#NONE} for the orbits to leave out
   */
  public boolean joinUp(int root, int[] colours) {
    Quotient quotient = orbits.quotient;
    int wanted = orbits.stabiliserOrder(colours[root]);
    generated.clear();
    reachedAt[root] = 0;
    queue[0] = root;
    reached = 1;
    for (int next = 0; next < reached; next++) {
      int v = queue[next];
      for (int arc = orbits.first[v]; arc < orbits.first[v + 1]; arc++) {
        int u = orbits.heads[arc];
        if (colours[u] == Orbits.NONE || orbits.across(arc, colours[u]) != colours[v]) {
          continue;
        }
        int element = quotient.productsWith(quotient.labels[arc])[reachedAt[v]];
        if (reachedAt[u] == UNSEEN) {
          reachedAt[u] = element;
          queue[reached++] = u;
        } else if (element != reachedAt[u] && generated.order() < wanted) {
          generated.add(quotient.productsWith(quotient.inverses[reachedAt[u]])[element]);
        }
      }
    }
    for (int i = 0; i < reached; i++) {
      reachedAt[queue[i]] = UNSEEN;
    }
    return generated.order() == wanted;
  }
}
