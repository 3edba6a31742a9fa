package org.cist.io.trees;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.io.internal.Escape;

/** Finds a graph's vertices by name, in constant time. */
final class VertexIndex {
  /** An entry of a hash map, its number and a short string. */
  private static final int BYTES_PER_NAME = 110;

  private final Network network;

  /** The vertices whose names are not their ids. */
  private final Map<String, Integer> named = new HashMap<>();

  VertexIndex(Network network) {
    this.network = network;
    long count = IntStream.range(0, network.order()).filter(this::isNamed).count();
    Limits.requireHeap("the names of " + network.name(), BYTES_PER_NAME * count);
    for (int v = 0; count > 0 && v < network.order(); v++) {
      String name = network.label(v);
      if (isNamed(v) && (numbered(name) >= 0 || named.put(name, v) != null)) {
        throw new InputException(
            "%s has several vertices named '%s'; give them distinct names", network.name(), name);
      }
    }
  }

  private boolean isNamed(int vertex) {
    return !network.label(vertex).equals(Integer.toString(vertex));
  }

  /** As {@link #vertex}, for a cell of CSV, in which an apostrophe may guard the name. */
  int inCell(String cell, String place) {
    int vertex =
        cell.startsWith("'") && Escape.needsApostrophe(cell) ? find(cell.substring(1)) : -1;
    return vertex >= 0 ? vertex : vertex(cell, place);
  }

  /**
   * The vertex with a name. Spaces round it and its Unicode form count only where they tell two
   * vertices apart.
   *
   * @param place where the name stands, for the message if there is no such vertex
   */
  int vertex(String name, String place) {
    int vertex = find(name);
    vertex = vertex >= 0 ? vertex : find(Normalizer.normalize(name.strip(), Normalizer.Form.NFC));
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

  private int find(String name) {
    Integer vertex = named.get(name);
    return vertex != null ? vertex : numbered(name);
  }

  private int numbered(String name) {
    if (name.isEmpty() || name.length() > 9 || !name.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return -1;
    }
    int id = Integer.parseInt(name);
    return network.contains(id) && network.label(id).equals(name) ? id : -1;
  }
}
