package org.cist.io.graphs.internal.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.internal.Escape;

/** Finds a graph's vertices by name, in constant time. */
public final class VertexIndex {
  /** An entry of a hash map, its number and a short string. */
  private static final int BYTES_PER_NAME = 110;

  private final Network network;

  /** The vertices whose names are not their ids. */
  private final Map<String, Integer> named = new HashMap<>();

  /** Those whose names have spaces round them or another Unicode form; -1 for several. */
  private final Map<String, Integer> tidied = new HashMap<>();

  /** A graph too large to store is a family's, and finds its vertices itself. */
  private final boolean huge;

  public VertexIndex(Network network) {
    this.network = network;
    this.huge = network.lastVertex() >= Limits.MAX_VERTICES;
    long count = huge ? 0 : IntStream.range(0, network.order()).filter(this::isNamed).count();
    Limits.requireHeap("the names of " + network.name(), BYTES_PER_NAME * count);
    for (int v = 0; count > 0 && v < network.order(); v++) {
      String name = network.label(v);
      if (isNamed(v) && (numbered(name) >= 0 || named.put(name, v) != null)) {
        throw new InputException(
            "%s has several vertices named '%s'; give them distinct names", network.name(), name);
      }
      if (!tidy(name).equals(name)) {
        tidied.merge(tidy(name), v, (one, other) -> -1);
      }
    }
  }

  private static String tidy(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  private boolean isNamed(int vertex) {
    return !network.label(vertex).equals(Integer.toString(vertex));
  }

  /** As {@link #vertex}, for a cell of CSV, in which an apostrophe may guard the name. */
  public int inCell(String cell, String place) {
    int vertex =
        cell.startsWith("'") && Escape.needsApostrophe(cell) ? find(cell.substring(1)) : -1;
    return vertex >= 0 ? vertex : vertex(cell, place);
  }

  /**
   * The vertex with a name.
   *
   * @param place where the name stands, for the message if there is no such vertex
   */
  public int vertex(String name, String place) {
    int vertex = find(name);
    if (vertex < 0) {
      throw new InputException(
          "%s: %s has no vertex '%s'; vertices are matched by name, and its first are %s",
          place,
          network.name(),
          name,
          IntStream.range(0, Math.min(3, network.order()))
              .mapToObj(v -> "'" + network.label(v) + "'")
              .collect(Collectors.joining(", ")));
    }
    return vertex;
  }

  /** Whether a vertex has this name. */
  public boolean has(String name) {
    return find(name) >= 0;
  }

  /**
   * The vertex with a name, or -1. Spaces round it and its Unicode form count only where they tell
   * two vertices apart.
   */
  public int find(String name) {
    int vertex = exactly(name);
    vertex = vertex >= 0 ? vertex : exactly(tidy(name));
    return vertex >= 0 ? vertex : tidied.getOrDefault(tidy(name), -1);
  }

  private int exactly(String name) {
    Integer known = named.get(name);
    int vertex = known != null ? known : numbered(name);
    if (vertex >= 0 || !huge) {
      return vertex;
    }
    try {
      long id = network.vertex(name);
      return id == (int) id && network.label(id).equals(name) ? (int) id : -1;
    } catch (InputException e) {
      return -1;
    }
  }

  private int numbered(String name) {
    if (name.isEmpty() || name.length() > 9 || !name.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return -1;
    }
    int id = Integer.parseInt(name);
    return network.contains(id) && !isNamed(id) && network.label(id).equals(name) ? id : -1;
  }
}
