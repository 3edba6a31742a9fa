package org.cist.solver.search.internal.links;

import java.util.Arrays;
import org.cist.solver.internal.graphs.Distances;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;

/**
 * Colours the vertices in breadth-first order, each so as to waste the fewest edges. Among equal
 * colours it takes the one that lies farthest back, since well mixed colours need short links.
 */
final class GreedyColours {
  private final Instance graph;
  private final int[] colours;
  private final Work work;
  private final Slots slots;

  /** For each slot, about how far its vertex is from the colour. */
  private final int[] away;

  /** For each component, the last slot that has met it. */
  private final int[] metBy;

  /** For each colour, the last slot that has met a cycle through it. */
  private final int[] soundFor;

  private GreedyColours(Instance graph, int[] colours, Work work) {
    this.graph = graph;
    this.work = work;
    this.colours = colours;
    slots = new Slots(graph, colours);
    away = new int[graph.order * graph.k];
    Arrays.fill(away, graph.order);
    metBy = new int[away.length];
    Arrays.fill(metBy, -1);
    soundFor = new int[graph.k];
    Arrays.fill(soundFor, -1);
  }

  /**
   * Colours the vertices that are {@link Instance#FREE}, and gives each colour two vertices. When
   * the work is over, the rest take the colours in turn.
   */
  static int[] complete(Instance graph, int[] given, Work work) {
    int[] colours = new int[graph.order];
    Arrays.fill(colours, Instance.FREE);
    GreedyColours greedy = new GreedyColours(graph, colours, work);
    Care care = new Care(work);
    int[] order = Distances.breadthFirst(graph.graph);
    for (int v : order) {
      if (given[v] != Instance.FREE && care.affordable()) {
        greedy.colour(v, given[v]);
      } else {
        colours[v] = given[v];
      }
    }
    for (int i = 0; i < order.length; i++) {
      int v = order[i];
      if (given[v] == Instance.FREE && care.affordable()) {
        greedy.colour(v, greedy.best(v));
      } else if (given[v] == Instance.FREE) {
        colours[v] = i % graph.k;
      }
    }
    greedy.fillSmallColours(order);
    return colours;
  }

  private int best(int v) {
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int c = 0; c < graph.k; c++) {
      int slot = v * graph.k + c;
      long waste = 0;
      int nearest = graph.order;
      for (int arc = graph.first[v]; arc < graph.first[v + 1]; arc++) {
        int u = graph.heads[arc];
        if (colours[u] != Instance.FREE) {
          int component = slots.component(u, c);
          boolean again = metBy[component] == slot;
          metBy[component] = slot;
          // Between two colours, the slot of v can take in one cycle.
          boolean wasted = again;
          if (colours[u] != c && (again || slots.isSound(component))) {
            wasted = soundFor[colours[u]] == slot;
            soundFor[colours[u]] = slot;
          }
          waste += wasted ? 1 : 0;
          nearest = Math.min(nearest, away[u * graph.k + c]);
        }
      }
      long cost = (waste << Integer.SIZE) - nearest;
      if (cost < least) {
        least = cost;
        best = c;
      }
    }
    return best;
  }

  private void colour(int v, int colour) {
    colours[v] = colour;
    int k = graph.k;
    for (int arc = graph.first[v]; arc < graph.first[v + 1]; arc++) {
      int u = graph.heads[arc];
      if (colours[u] != Instance.FREE) {
        slots.add(u, v);
        for (int c = 0; c < k; c++) {
          away[v * k + c] = Math.min(away[v * k + c], away[u * k + c] + 1);
        }
      }
    }
    away[v * k + colour] = 0;
    work.add(k * (graph.graph.degree(v) + 2L));
  }

  /** The last vertices are mostly on no cycle, and then any colour suits them. */
  private void fillSmallColours(int[] order) {
    int[] size = new int[graph.k];
    Arrays.stream(colours).forEach(colour -> size[colour]++);
    for (int c = 0, last = order.length - 1; c < graph.k; c++) {
      for (; size[c] < 2; last--) {
        int v = order[last];
        if (size[colours[v]] > 2) {
          size[colours[v]]--;
          colours[v] = c;
          size[c]++;
        }
      }
    }
  }
}
