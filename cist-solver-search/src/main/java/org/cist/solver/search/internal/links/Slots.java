package org.cist.solver.search.internal.links;

import org.cist.solver.search.internal.partition.Instance;

/** The components of a colouring's slot graph, as its edges arrive. */
public final class Slots implements LinkMatroid {
  private final Instance graph;
  private final int[] colours;
  private final SlotComponents components;
  private long faults;

  /** Starts with no edge. A vertex needs its colour only when its first edge arrives. */
  Slots(Instance graph, int[] colours) {
    this.graph = graph;
    this.colours = colours;
    components = new SlotComponents(graph.order * graph.k);
    faults = graph.k * (graph.order - 1L);
  }

  /** With all edges of the graph. */
  public static Slots of(Instance graph, int[] colours) {
    Slots slots = new Slots(graph, colours);
    for (int v = 0; v < graph.order; v++) {
      for (int arc = graph.first[v]; arc < graph.first[v + 1] && graph.heads[arc] < v; arc++) {
        slots.add(graph.heads[arc], v);
      }
    }
    return slots;
  }

  /** The faults that are left, if every colour is in use. */
  @Override
  public long faults() {
    return faults;
  }

  /** The component of a vertex's slot for a colour. */
  int component(int v, int colour) {
    return components.head(v * graph.k + colour);
  }

  /** Whether a component between two colours has a cycle, and so is no fault. */
  boolean isSound(int component) {
    return components.isCyclic(component);
  }

  @Override
  public boolean wastes(int u, int v) {
    return components.wastes(
        component(u, colours[v]), component(v, colours[u]), colours[u] == colours[v]);
  }

  @Override
  public boolean add(int u, int v) {
    boolean mends =
        components.add(
            u * graph.k + colours[v], v * graph.k + colours[u], colours[u] == colours[v]);
    faults -= mends ? 1 : 0;
    return mends;
  }
}
