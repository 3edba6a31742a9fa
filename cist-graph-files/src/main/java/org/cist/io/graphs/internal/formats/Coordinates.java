package org.cist.io.graphs.internal.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.Hints;
import org.cist.core.Network;
import org.cist.io.graphs.internal.text.Wording;

/** The coordinates of a file's nodes. Of the kinds that a file has, one gives all the places. */
final class Coordinates {
  private enum Space {
    GLOBE,
    PLANE,
    /** y grows downwards, as in yEd. */
    SCREEN
  }

  /** A pair of attributes. */
  private record Kind(String x, String y, Space space) {}

  /** The best comes first. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind("longitude", "latitude", Space.GLOBE),
          new Kind("lon", "lat", Space.GLOBE),
          new Kind("long", "lat", Space.GLOBE),
          new Kind("lng", "lat", Space.GLOBE),
          new Kind("x", "y", Space.PLANE),
          new Kind("screen x", "screen y", Space.SCREEN));

  static final Set<String> KEYS =
      KINDS.stream().flatMap(kind -> Stream.of(kind.x, kind.y)).collect(Collectors.toSet());

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** How programs write that there is no value. */
  private static final Pattern NOTHING = Pattern.compile("(?i)|nan|n/?a|none|null");

  /** No picture holds more, and a larger graph should not pay for them. */
  private static final int MAX_NODES = 10_000;

  private final Map<Integer, Map<String, String>> values = new HashMap<>();
  private final Map<String, String> defaults = new HashMap<>();
  private boolean screenUpwards;

  /** Keeps an attribute of a node if it is a coordinate. */
  void put(int node, String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    if (node < MAX_NODES && KEYS.contains(key)) {
      values.computeIfAbsent(node, n -> new HashMap<>()).put(key, value.strip());
    }
  }

  /** Gives an attribute its value for the nodes that lack it. */
  void putDefault(String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    if (KEYS.contains(key)) {
      defaults.put(key, value.strip());
    }
  }

  /** Puts a node at the centre of a box on a screen, whose top left corner is given. */
  void putBox(int node, String x, String y, String width, String height) {
    put(node, "screen x", middle(x, width));
    put(node, "screen y", middle(y, height));
  }

  private static String middle(String start, String length) {
    double middle = number(start) + number(length) / 2;
    return Double.isFinite(middle) ? Double.toString(middle) : start;
  }

  /** Says that the program's screen has y growing upwards. */
  void screenUpwards() {
    screenUpwards = true;
  }

  /** NaN if it is none. */
  private static double number(String value) {
    String plain = value.replace(',', '.').replace('\u2212', '-');
    return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
  }

  /**
   * The places in a graph that lacks the groups. They are of the best kind that places more than
   * half as many nodes as any other.
   */
  Hints places(Network graph, BitSet groups, Consumer<String> remarks) {
    if (values.isEmpty() && defaults.isEmpty()) {
      return Hints.NONE;
    }
    if (graph.order() + groups.cardinality() > MAX_NODES) {
      remarks.accept("dropped the coordinates, which are kept for up to 10,000 nodes");
      return Hints.NONE;
    }
    List<Reading> readings =
        KINDS.stream()
            .map(kind -> new Reading(kind, graph.order(), groups))
            .filter(reading -> !reading.places.isEmpty() || !reading.unreadable.isEmpty())
            .toList();
    long most = readings.stream().mapToLong(Reading::spread).max().orElse(0);
    for (Reading reading : readings) {
      if (most == 0 || 2 * reading.spread() > most) {
        Kind best = readings.get(0).kind;
        if (best.space == Space.GLOBE && reading.kind.space != Space.GLOBE) {
          remarks.accept(
              "took the places of the drawing, since too few nodes have a %s and %s of their own"
                  .formatted(best.x, best.y));
        }
        return reading.hints(graph, remarks);
      }
    }
    return Hints.NONE;
  }

  /** What one kind of coordinates says of the vertices. */
  private final class Reading {
    private final Kind kind;
    private final Map<Integer, Hints.Place> places = new HashMap<>();
    private final List<Integer> unreadable = new ArrayList<>();
    private boolean commas;

    Reading(Kind kind, int order, BitSet groups) {
      this.kind = kind;
      boolean downwards = kind.space == Space.SCREEN && !screenUpwards;
      for (int v = 0, node = -1; v < order; v++) {
        node = groups.nextClearBit(node + 1);
        String x = value(node, kind.x);
        String y = value(node, kind.y);
        if (Double.isFinite(number(x)) && Double.isFinite(number(y))) {
          places.put(v, new Hints.Place(number(x), downwards ? 0 - number(y) : number(y)));
          commas |= x.contains(",") || y.contains(",");
        } else if (!NOTHING.matcher(x).matches() && !NOTHING.matcher(y).matches()) {
          unreadable.add(v);
        }
      }
    }

    private String value(int node, String key) {
      return values.getOrDefault(node, defaults).getOrDefault(key, defaults.getOrDefault(key, ""));
    }

    /** The vertices with a place. The most crowded counts once: it may stand for "unknown". */
    long spread() {
      return places.values().stream()
          .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
          .values()
          .stream()
          .max(Long::compare)
          .map(crowd -> places.size() - crowd + 1)
          .orElse(0L);
    }

    Hints hints(Network graph, Consumer<String> remarks) {
      if (commas) {
        remarks.accept("read the commas in coordinates as decimal points");
      }
      if (!unreadable.isEmpty()) {
        remarks.accept(dropped(graph, unreadable) + ", whose coordinates are not plain numbers");
      }
      if (kind.space != Space.GLOBE) {
        return Hints.NONE.withPlaces(places);
      }
      List<Integer> astray =
          places.entrySet().stream()
              .filter(at -> !at.getValue().fitsTheGlobe())
              .map(Map.Entry::getKey)
              .sorted()
              .toList();
      // A few are slips of the pen. Many are pixels, metres, or the two axes exchanged.
      if (astray.size() > 1 && 4 * astray.size() > places.size()) {
        remarks.accept(
            "took the coordinates for a drawing's, since %d of %d are no longitude and latitude"
                .formatted(astray.size(), places.size()));
        return Hints.NONE.withPlaces(places);
      }
      if (!astray.isEmpty()) {
        remarks.accept(dropped(graph, astray) + ", whose longitude or latitude is impossible");
      }
      return Hints.NONE.withGeographicPlaces(places);
    }
  }

  private static String dropped(Network graph, List<Integer> vertices) {
    return "dropped the place of "
        + Wording.quote(graph.label(vertices.get(0)))
        + (vertices.size() > 1 ? " and " + Wording.count(vertices.size() - 1, "other node") : "");
  }
}
