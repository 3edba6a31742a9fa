package org.cist.solver.search.internal.annealing;

import java.util.Arrays;
import org.cist.core.internal.Forests;
import org.cist.solver.search.internal.partition.Colouring;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * Counts the faults that touch a move, without looking at the rest of the graph. The change in cost
 * is the count after the move less the count before.
 *
 * <p>A breadth-first search starts at each slot whose edges the move changes. They take turns,
 * merge when they meet, and each stops as soon as its component is known to be sound: it has a
 * cycle, or is the last of its colour. So a count costs about the size of the small components. A
 * search that grows past the horizon is taken as sound, and when the next recount shows an error
 * the horizon is widened.
 */
final class LocalFaults {
  private static final int BETWEEN_COLOURS = -1;

  private final Colouring state;
  private final Work work;
  private final boolean withinColours;
  private final int k;

  /** For each slot: {@code stamp} once it is reached, and one more once it is expanded. */
  private final int[] mark;

  private final int[] searchOf;
  private final int[] queueVertex;
  private final int[] queueColour;

  /** For each search: a union-find link, and for the head of a set its other fields. */
  private int[] link = new int[0];

  private int[] size = link;
  private int[] waiting = link;
  private int[] colourOf = link;
  private boolean[] sound = new boolean[0];

  /**
   * For each colour, the searches within it that are still running, and those that were cut off.
   */
  private final int[] running;

  private final boolean[] cutOff;

  private int stamp;
  private int queued;
  private int searches;
  private int horizon = Tuning.FIRST_HORIZON;

  LocalFaults(Colouring state, boolean withinColours, Work work) {
    this.state = state;
    this.withinColours = withinColours;
    this.work = work;
    this.k = state.instance.k;
    mark = new int[state.offered.length];
    searchOf = new int[mark.length];
    queueVertex = new int[mark.length];
    queueColour = new int[mark.length];
    running = new int[k];
    cutOff = new boolean[k];
  }

  void widenHorizon() {
    horizon = Math.min(mark.length, 2 * horizon);
  }

  /** The count, or {@link Integer#MAX_VALUE} as soon as more than {@code limit} faults are seen. */
  int count(int limit) {
    startSearches();
    int faults = 0;
    for (int next = 0; next < queued; next++) {
      int v = queueVertex[next];
      int j = queueColour[next];
      int search = Forests.root(link, searchOf[v * k + j]);
      boolean lastOfItsColour = j == state.colour[v] && running[j] == 1 && !cutOff[j];
      if (!sound[search] && !lastOfItsColour) {
        expand(v, j, search);
        if (!sound[search] && --waiting[search] == 0) {
          stopRunning(search);
          if (++faults > limit) {
            return Integer.MAX_VALUE;
          }
        }
      }
    }
    for (int j = 0; j < k; j++) {
      faults += running[j] > 0 || cutOff[j] ? 1 : 0;
    }
    return faults;
  }

  private void startSearches() {
    if (stamp > Integer.MAX_VALUE - 4) {
      Arrays.fill(mark, 0);
      stamp = 0;
    }
    stamp += 2;
    queued = 0;
    searches = 0;
    Arrays.fill(running, 0);
    Arrays.fill(cutOff, false);
    Instance graph = state.instance;
    for (int i = 0; i < state.moveSize; i++) {
      int v = state.moved[i];
      reserve(searches + k + 2 * (graph.first[v + 1] - graph.first[v]));
      for (int j = 0; j < k; j++) {
        start(v, j);
      }
      for (int arc = graph.first[v]; arc < graph.first[v + 1]; arc++) {
        start(graph.heads[arc], state.colour[v]);
        start(graph.heads[arc], state.otherColour[i]);
      }
    }
    work.add(4L * searches);
  }

  private void reserve(int count) {
    if (count > link.length) {
      link = Arrays.copyOf(link, 2 * count);
      size = Arrays.copyOf(size, 2 * count);
      waiting = Arrays.copyOf(waiting, 2 * count);
      colourOf = Arrays.copyOf(colourOf, 2 * count);
      sound = Arrays.copyOf(sound, 2 * count);
    }
  }

  private void start(int v, int j) {
    boolean own = j == state.colour[v];
    if (mark[v * k + j] < stamp && (withinColours || !own)) {
      int search = searches++;
      link[search] = search;
      size[search] = 0;
      waiting[search] = 0;
      sound[search] = false;
      colourOf[search] = own ? j : BETWEEN_COLOURS;
      running[j] += own ? 1 : 0;
      reach(v, j, search);
    }
  }

  private void reach(int v, int j, int search) {
    mark[v * k + j] = stamp;
    searchOf[v * k + j] = search;
    queueVertex[queued] = v;
    queueColour[queued++] = j;
    size[search]++;
    waiting[search]++;
  }

  private void expand(int v, int j, int search) {
    int own = state.colour[v];
    int left = state.offered[v * k + j];
    if (left > 0 && state.offer[v] != own) {
      // No neighbour can hang on v, so the edge is v's alone.
      sound[search] = true;
      return;
    }
    mark[v * k + j] = stamp + 1;
    int[] heads = state.instance.heads;
    int[] offer = state.offer;
    int from = state.instance.first[v];
    int arc = from;
    for (; left > 0; arc++) {
      int u = heads[arc];
      if (offer[u] == j) {
        left--;
        int reached = mark[u * k + own];
        if (reached < stamp) {
          reach(u, own, search);
        } else if (reached == stamp) {
          meet(search, Forests.root(link, searchOf[u * k + own]));
        }
      }
    }
    work.add(4L + arc - from);
    if (size[search] > horizon && !sound[search]) {
      sound[search] = true;
      stopRunning(search);
      cutOff[j] |= j == own;
    }
  }

  private void meet(int search, int other) {
    if (other == search) {
      sound[search] |= colourOf[search] == BETWEEN_COLOURS;
      return;
    }
    if (!sound[search] || !sound[other]) {
      stopRunning(search);
    }
    link[other] = search;
    size[search] += size[other];
    waiting[search] += waiting[other];
    sound[search] |= sound[other];
  }

  private void stopRunning(int search) {
    if (colourOf[search] != BETWEEN_COLOURS) {
      running[colourOf[search]]--;
    }
  }
}
