package org.cist.solver.search.internal.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.jspecify.annotations.Nullable;

/**
 * The shortest links that mend all faults of one colouring, in which each colour has two vertices.
 * A link's length is the distance between its ends in the graph. The links that mend something form
 * a matroid, so it is best to take the shortest first. When the work is over, any that mend
 * something are taken: they are as few, but longer.
 */
public final class Mending {
  /** The least length of a link. */
  static final int SHORTEST = 2;

  /** The arcs that one search for a near vertex may look at, which keeps the time linear. */
  private static final int HORIZON = 2048;

  /** What a look into the graph and the links costs. */
  private static final int PROBE_ARCS = 8;

  private static final int NONE = -1;
  private static final Comparator<Link> BY_LENGTH = Comparator.comparingInt(Link::length);

  /**
   * A link between two vertices.
   *
   * @param length the number of vertices, if no path between them is known
   */
  public record Link(int from, int to, int length) {}

  private final Instance graph;
  private final int[] colours;
  private final Work work;
  private final Care care;
  private final Slots slots;
  private final List<Link> links = new ArrayList<>();

  /** The links that left their slots in a tree. No other is asked for again. */
  private final Set<Long> linked = new HashSet<>();

  /** For each colour its vertices, and for each vertex a nearest one of them and its distance. */
  private final int[][] members;

  private final int[][] nearest;
  private final int[][] distance;
  private final int[] queue;
  private final int[] depth;
  private long length;

  Mending(Instance graph, int[] colours, Work work) {
    this.graph = graph;
    this.colours = colours.clone();
    this.work = work;
    care = new Care(work);
    slots = Slots.of(graph, this.colours);
    members = new int[graph.k][];
    nearest = new int[graph.k][graph.order];
    distance = new int[graph.k][graph.order];
    queue = new int[graph.order];
    depth = new int[graph.order];
    Arrays.fill(depth, NONE);
    for (int c = 0; c < graph.k; c++) {
      int colour = c;
      members[c] = IntStream.range(0, graph.order).filter(v -> colours[v] == colour).toArray();
      if (care.affordable()) {
        measure(c);
        connect(c);
        work.add(8 * graph.scanArcs() / graph.k);
      }
      connectAnyhow(c);
    }
    closeCycles();
    closeCyclesAnyhow();
  }

  /** The colouring, which has no fault once the links are there. */
  public int[] colours() {
    return colours.clone();
  }

  /** A link for each fault. */
  public List<Link> links() {
    return links;
  }

  /** The sum of the links' lengths. */
  long length() {
    return length;
  }

  private void measure(int c) {
    Arrays.fill(nearest[c], NONE);
    int size = 0;
    for (int v : members[c]) {
      nearest[c][v] = v;
      queue[size++] = v;
    }
    for (int next = 0; next < size; next++) {
      int v = queue[next];
      for (int arc = graph.first[v]; arc < graph.first[v + 1]; arc++) {
        int u = graph.heads[arc];
        if (nearest[c][u] == NONE) {
          nearest[c][u] = nearest[c][v];
          distance[c][u] = distance[c][v] + 1;
          queue[size++] = u;
        }
      }
    }
  }

  /** A least spanning tree needs only the paths across the borders of the nearest (Mehlhorn). */
  private void connect(int c) {
    List<Link> candidates = new ArrayList<>();
    for (int v = 0; v < graph.order; v++) {
      for (int arc = graph.first[v]; arc < graph.first[v + 1] && graph.heads[arc] < v; arc++) {
        int u = graph.heads[arc];
        int from = nearest[c][u];
        int to = nearest[c][v];
        if (from != to && slots.component(from, c) != slots.component(to, c)) {
          candidates.add(new Link(from, to, distance[c][u] + 1 + distance[c][v]));
        }
      }
    }
    candidates.sort(BY_LENGTH);
    candidates.forEach(this::take);
  }

  private void connectAnyhow(int c) {
    for (int i = 1; i < members[c].length; i++) {
      take(new Link(members[c][i - 1], members[c][i], graph.order));
    }
  }

  /** Each slot in a tree offers its shortest link, and the next when that one is gone. */
  private void closeCycles() {
    PriorityQueue<Link> offers = new PriorityQueue<>(BY_LENGTH);
    for (int v = 0; v < graph.order && care.affordable(); v++) {
      for (int c = 0; c < graph.k; c++) {
        offer(v, c, offers);
      }
    }
    while (!offers.isEmpty() && care.affordable()) {
      Link link = offers.remove();
      int c = colours[link.to()];
      if (inTree(link.from(), c) && isNew(link.from(), link.to())) {
        take(link);
      }
      offer(link.from(), c, offers);
    }
  }

  /** Each step takes a link or passes an edge or link of the vertex, so the time is linear. */
  private void closeCyclesAnyhow() {
    for (int v = 0; v < graph.order; v++) {
      for (int c = 0; c < graph.k; c++) {
        for (int i = 0; i < members[c].length && inTree(v, c); i++) {
          int u = member(c, v, i);
          if (isNew(v, u)) {
            take(new Link(v, u, graph.order));
          }
        }
      }
    }
  }

  /** Each vertex goes through a colour from another start, so that links do not all end at one. */
  private int member(int c, int v, int i) {
    return members[c][(v + i) % members[c].length];
  }

  private void offer(int v, int c, PriorityQueue<Link> offers) {
    while (inTree(v, c) && care.affordable()) {
      Link link = shortest(v, c);
      if (link == null) {
        return;
      }
      if (link.length() > SHORTEST) {
        offers.add(link);
        return;
      }
      // No offer can beat it, and taking it at once spares the rest of the tree their searches.
      take(link);
    }
  }

  private boolean inTree(int v, int c) {
    return c != colours[v] && !slots.isSound(slots.component(v, c));
  }

  private void take(Link link) {
    if (slots.add(link.from(), link.to())) {
      links.add(link);
      if (inTree(link.from(), colours[link.to()])) {
        linked.add(key(link.from(), link.to()));
      }
      length += link.length();
    }
  }

  private boolean isNew(int u, int v) {
    work.add(PROBE_ARCS);
    return !graph.graph.adjacent(u, v) && !linked.contains(key(u, v));
  }

  private long key(int u, int v) {
    return (long) Math.min(u, v) * graph.order + Math.max(u, v);
  }

  /** The shortest new link from a vertex to a colour, or null if it is joined to all of it. */
  private @Nullable Link shortest(int v, int c) {
    if (nearest[c][v] != NONE && isNew(v, nearest[c][v])) {
      return new Link(v, nearest[c][v], distance[c][v]);
    }
    Link link = nearest[c][v] == NONE ? null : search(v, c);
    for (int i = 0; link == null && i < members[c].length; i++) {
      int u = member(c, v, i);
      link = isNew(v, u) ? new Link(v, u, graph.order) : null;
    }
    return link;
  }

  private @Nullable Link search(int start, int c) {
    Link link = null;
    int size = 1;
    int arcs = 0;
    queue[0] = start;
    depth[start] = 0;
    for (int next = 0; next < size && link == null && arcs < HORIZON; next++) {
      int v = queue[next];
      for (int arc = graph.first[v];
          arc < graph.first[v + 1] && link == null && (next == 0 || arcs++ < HORIZON);
          arc++) {
        int u = graph.heads[arc];
        if (depth[u] == NONE) {
          depth[u] = depth[v] + 1;
          queue[size++] = u;
          link = colours[u] == c && isNew(start, u) ? new Link(start, u, depth[u]) : null;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      depth[queue[i]] = NONE;
    }
    work.add(arcs + graph.graph.degree(start));
    return link;
  }
}
