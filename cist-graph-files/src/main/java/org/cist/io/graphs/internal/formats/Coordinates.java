package org.cist.io.graphs.internal.formats;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cist.core.Hints;
import org.cist.core.StoredNetwork;

/** The coordinates of a file's nodes, as hints for a drawing. A value that is no number is none. */
final class Coordinates {
  /** The pairs of attributes, best first. On a screen, as in yEd, y grows downwards. */
  private static final List<List<String>> KINDS =
      List.of(
          List.of("longitude", "latitude"),
          List.of("lon", "lat"),
          List.of("x", "y"),
          List.of("screen x", "screen y"));

  static final Set<String> KEYS = KINDS.stream().flatMap(List::stream).collect(Collectors.toSet());

  private static final Pattern NUMBER =
      Pattern.compile("\\s*+[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?\\s*+");

  /** No picture holds more, and a larger graph should not pay for them. */
  private static final int MAX_NODES = 10_000;

  private final Map<Integer, Map<String, Double>> values = new HashMap<>();

  void put(int node, String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    if (node < MAX_NODES && KEYS.contains(key) && NUMBER.matcher(value).matches()) {
      values.computeIfAbsent(node, n -> new HashMap<>()).put(key, Double.valueOf(value));
    }
  }

  /** The graph, which lacks the groups, with the first kind of coordinates that a node has. */
  StoredNetwork onto(StoredNetwork graph, BitSet groups) {
    Map<Integer, Hints.Place> places = new HashMap<>();
    for (int kind = 0; kind < KINDS.size() && places.isEmpty(); kind++) {
      List<String> axes = KINDS.get(kind);
      values.forEach(
          (node, at) -> {
            Double x = at.get(axes.get(0));
            Double y = at.get(axes.get(1));
            if (x != null && y != null && !groups.get(node)) {
              Hints.Place place = new Hints.Place(x, axes.contains("screen y") ? 0 - y : y);
              places.put(node - groups.get(0, node).cardinality(), place);
            }
          });
    }
    return places.isEmpty() || graph.order() > MAX_NODES
        ? graph
        : graph.withHints(Hints.NONE.withPlaces(places));
  }
}
