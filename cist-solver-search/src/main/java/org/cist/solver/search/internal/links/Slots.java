package org.cist.solver.search.internal.links;

import java.util.Arrays;
import org.cist.solver.search.internal.partition.Instance;

/** The components of a colouring's slot graph, as its edges arrive. */
final class Slots {
  private final Instance graph;
  private final int[] colours;
  private final int[] link;
  private final boolean[] cyclic;
  private long faults;

  /** Starts with no edge. A vertex needs its colour only when its first edge arrives. */
  Slots(Instance graph, int[] colours) {
    this.graph = graph;
    this.colours = colours;
    link = new int[graph.order * graph.k];
    Arrays.setAll(link, slot -> slot);
    cyclic = new boolean[link.length];
    faults = graph.k * (graph.order - 1L);
  }

  /** With all edges of the graph. */
  static Slots of(Instance graph, int[] colours) {
    Slots slots = new Slots(graph, colours);
    for (int v = 0; v < graph.order; v++) {
      for (int arc = graph.first[v]; arc < graph.first[v + 1] && graph.heads[arc] < v; arc++) {
        slots.add(graph.heads[arc], v);
      }
    }
    return slots;
  }

  /** The faults that are left, if every colour is in use. */
  long faults() {
    return faults;
  }

  /** The component of a vertex's slot for a colour. */
  int component(int v, int colour) {
    int head = v * graph.k + colour;
    while (link[head] != head) {
      link[head] = link[link[head]];
      head = link[head];
    }
    return head;
  }

  /** Whether a component between two colours has a cycle, and so is no fault. */
  boolean isSound(int component) {
    return cyclic[component];
  }

  /** Adds an edge unless it would be wasted, and says whether it has mended a fault. */
  boolean add(int u, int v) {
    int a = component(u, colours[v]);
    int b = component(v, colours[u]);
    if (colours[u] == colours[v] ? a == b : cyclic[a] && cyclic[b]) {
      return false;
    }
    cyclic[b] |= a == b || cyclic[a];
    link[a] = b;
    faults--;
    return true;
  }
}
