package org.cist.core;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A graph held in two arrays. The arcs out of v are numbered {@code firstArc(v)} to {@code
 * firstArc(v + 1) - 1}, in rising order of their heads.
 */
public final class StoredNetwork implements Network {
  private final String name;
  private final int[] firstArc;
  private final int[] heads;
  private final @Nullable List<String> labels;
  private final Declared declared;
  private final Hints hints;

  /** What a family knows of its graph. */
  private record Declared(
      Optional<String> family, OptionalInt radius, List<LongUnaryOperator> automorphisms) {
    static final Declared NOTHING = new Declared(Optional.empty(), OptionalInt.empty(), List.of());
  }

  private StoredNetwork(
      String name,
      int[] firstArc,
      int[] heads,
      @Nullable List<String> labels,
      Declared declared,
      Hints hints) {
    this.name = name;
    this.firstArc = firstArc;
    this.heads = heads;
    this.labels = labels;
    this.declared = declared;
    this.hints = hints;
  }

  /**
   * The same vertex ids and edges in arrays, for fast traversal. Labels and structure stay with the
   * original.
   *
   * @throws InputException if the graph is past the limits for a stored graph
   */
  public static StoredNetwork of(Network network) {
    if (network instanceof StoredNetwork stored) {
      return stored;
    }
    int order = network.order();
    long edges = network.edgeCount().longValueExact();
    Limits.requireStorable(network.name(), order, edges);
    Limits.requireHeap("storing " + network.name(), 4L * order + 8 * edges);
    int[] firstArc = new int[order + 1];
    int[] heads = new int[(int) (2 * edges)];
    for (int v = 0; v < order; v++) {
      int degree = network.degree(v);
      for (int port = 0; port < degree; port++) {
        heads[firstArc[v] + port] = (int) network.neighbour(v, port);
      }
      firstArc[v + 1] = firstArc[v] + degree;
      Arrays.sort(heads, firstArc[v], firstArc[v + 1]);
    }
    return new StoredNetwork(network.name(), firstArc, heads, null, Declared.NOTHING, Hints.NONE);
  }

  /** Starts a graph with no edges. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** The same graph with other {@link #hints()}. */
  public StoredNetwork withHints(Hints other) {
    return new StoredNetwork(name, firstArc, heads, labels, declared, other);
  }

  @Override
  public Hints hints() {
    return hints;
  }

  /** The first arc out of a vertex; for {@code order()}, the number of arcs. */
  public int firstArc(int vertex) {
    return firstArc[vertex];
  }

  /** The vertex that an arc leads to. */
  public int head(int arc) {
    return heads[arc];
  }

  /** The arc from u to v, or a negative number if they are not adjacent. */
  public int arc(int u, int v) {
    return Arrays.binarySearch(heads, firstArc[u], firstArc[u + 1], v);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long lastVertex() {
    return firstArc.length - 2L;
  }

  @Override
  public BigInteger edgeCount() {
    return BigInteger.valueOf(heads.length / 2);
  }

  @Override
  public int degree(long vertex) {
    return firstArc[(int) vertex + 1] - firstArc[(int) vertex];
  }

  @Override
  public long neighbour(long vertex, int port) {
    return heads[firstArc[(int) vertex] + port];
  }

  @Override
  public boolean adjacent(long u, long v) {
    return arc((int) u, (int) v) >= 0;
  }

  @Override
  public String label(long vertex) {
    return labels == null ? Network.super.label(vertex) : labels.get((int) vertex);
  }

  @Override
  public long vertex(String label) {
    if (labels == null) {
      return Network.super.vertex(label);
    }
    int vertex = labels.indexOf(label);
    if (vertex < 0) {
      throw new InputException(
          "%s has no vertex '%s'; its names start with %s",
          name, label, labels.subList(0, Math.min(5, labels.size())));
    }
    if (vertex != labels.lastIndexOf(label)) {
      throw new InputException(
          "%s has several vertices named '%s'; give them distinct names", name, label);
    }
    return vertex;
  }

  @Override
  public Optional<String> family() {
    return declared.family();
  }

  @Override
  public OptionalInt knownRadius() {
    return declared.radius();
  }

  @Override
  public List<LongUnaryOperator> automorphisms() {
    return declared.automorphisms();
  }

  /** Collects edges, and drops loops and repeats. It enforces the limits as they arrive. */
  public static final class Builder {
    private final String name;
    private int[] ends = new int[64];
    private int endCount;
    private int largestEnd = -1;
    private Declared declared = Declared.NOTHING;

    private Builder(String name) {
      this.name = name;
    }

    /** Declares the graph's {@link Network#family()}. */
    public Builder family(String id) {
      declared = new Declared(Optional.of(id), declared.radius(), declared.automorphisms());
      return this;
    }

    /** Declares the graph's {@link Network#knownRadius()}. */
    public Builder radius(int radius) {
      declared = new Declared(declared.family(), OptionalInt.of(radius), declared.automorphisms());
      return this;
    }

    /** Declares the graph's {@link Network#automorphisms()}. */
    public Builder automorphisms(List<LongUnaryOperator> generators) {
      declared = new Declared(declared.family(), declared.radius(), List.copyOf(generators));
      return this;
    }

    /** Adds the edge between two vertex ids. */
    public Builder edge(int u, int v) {
      if (u < 0 || v < 0) {
        throw new InputException(
            "%s: vertex ids start at 0, but an edge has %d", name, Math.min(u, v));
      }
      largestEnd = Math.max(largestEnd, Math.max(u, v));
      if (u != v) {
        Limits.requireStorable(name, largestEnd + 1L, endCount / 2 + 1L);
        if (endCount == ends.length) {
          ends = Arrays.copyOf(ends, Math.min(2 * endCount, 2 * Limits.MAX_EDGES));
        }
        ends[endCount++] = u;
        ends[endCount++] = v;
      }
      return this;
    }

    /** The graph on the vertices 0 to {@code order - 1}, named by their ids. */
    public StoredNetwork build(int order) {
      return build(order, null);
    }

    /** The graph with one vertex for each label. */
    public StoredNetwork build(List<String> labels) {
      return build(labels.size(), List.copyOf(labels));
    }

    private StoredNetwork build(int order, @Nullable List<String> labels) {
      if (order < 1) {
        throw new InputException("%s has no vertices", name);
      }
      if (largestEnd >= order) {
        throw new InputException(
            "%s: an edge ends at vertex %d, but the last is %d", name, largestEnd, order - 1);
      }
      Limits.requireStorable(name, order, endCount / 2);
      int[] firstArc = new int[order + 1];
      for (int i = 0; i < endCount; i++) {
        firstArc[ends[i]]++;
      }
      for (int v = 0; v < order; v++) {
        firstArc[v + 1] += firstArc[v];
      }
      int[] heads = new int[endCount];
      // Backwards, so that edges that come in order need no sorting.
      for (int i = endCount - 1; i >= 0; i--) {
        heads[--firstArc[ends[i]]] = ends[i ^ 1];
      }
      return new StoredNetwork(
          name, firstArc, withoutRepeats(firstArc, heads), labels, declared, Hints.NONE);
    }

    /** Sorts each vertex's heads and closes up the repeats, updating {@code firstArc}. */
    private static int[] withoutRepeats(int[] firstArc, int[] heads) {
      int kept = 0;
      for (int v = 0; v + 1 < firstArc.length; v++) {
        int from = firstArc[v];
        Arrays.sort(heads, from, firstArc[v + 1]);
        firstArc[v] = kept;
        for (int arc = from; arc < firstArc[v + 1]; arc++) {
          if (kept == firstArc[v] || heads[kept - 1] != heads[arc]) {
            heads[kept++] = heads[arc];
          }
        }
      }
      firstArc[firstArc.length - 1] = kept;
      return kept == heads.length ? heads : Arrays.copyOf(heads, kept);
    }
  }
}
