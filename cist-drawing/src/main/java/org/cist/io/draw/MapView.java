package org.cist.io.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cist.core.Hints;
import org.cist.core.Network;

/** {@link View#MAP}: each vertex at its coordinates, or if it has none, amid its neighbours. */
final class MapView {
  /** The side of the square that a vertex has to itself, on average. */
  private static final double ROOM = 80;

  private static final int ROUNDS = 30;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private MapView() {}

  /** Whether enough vertices lie apart. Some programs save the same coordinates for all. */
  static boolean hasPlaces(Network network) {
    long distinct = known(network, network.hints().places()).stream().distinct().count();
    return distinct > 1 && 2 * distinct >= network.order();
  }

  private static List<Point> known(Network network, Map<Integer, Hints.Place> given) {
    return IntStream.range(0, network.order())
        .mapToObj(given::get)
        .filter(Objects::nonNull)
        .map(MapView::point)
        .toList();
  }

  /** Floats suffice for a picture, and their sums and squares overflow no double. */
  private static Point point(Hints.Place place) {
    return new Point(bounded(place.x()), bounded(-place.y()));
  }

  private static double bounded(double value) {
    return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value)) + 0.0;
  }

  static Sketch of(Subject subject) {
    Network network = subject.network();
    View.MAP.requireAtMost(network, LayoutView.MAX_VERTICES, LayoutView.MAX_EDGES);
    if (!hasPlaces(network)) {
      throw View.MAP.unsuited(
          network, "a graph whose file has distinct coordinates for at least half its vertices");
    }
    Map<Integer, Hints.Place> given = DateLine.unrolled(network);
    Box bounds = Box.around(known(network, given));
    Point[] places = places(network, given, bounds.centre());
    double longer = Math.max(bounds.width(), bounds.height());
    double shorter = Math.max(longer / 4, Math.min(bounds.width(), bounds.height()));
    double scale = ROOM * Math.sqrt(network.order() / (longer * shorter));
    Arrays.setAll(places, v -> places[v].minus(bounds.centre()).times(scale));
    return subject.sketch(
        Sketch.Freedom.LOOSE,
        v -> distinct(places, v),
        Subject.ANY_WAY,
        known(network, given).size() < network.order()
            ? List.of("A vertex without coordinates stands amid its neighbours.")
            : List.of());
  }

  /** Vertices at one place wind round it, so that spreading the map parts them. */
  private static Point distinct(Point[] places, int vertex) {
    double earlier =
        (double)
            IntStream.range(0, vertex)
                .filter(v -> places[v].minus(places[vertex]).length() < 1)
                .count();
    double angle = GOLDEN_ANGLE * earlier;
    return places[vertex].plus(
        new Point(StrictMath.cos(angle), StrictMath.sin(angle))
            .times(ROOM / 4 * Math.sqrt(earlier)));
  }

  private static Point[] places(Network network, Map<Integer, Hints.Place> given, Point middle) {
    Point[] places =
        IntStream.range(0, network.order()).mapToObj(v -> middle).toArray(Point[]::new);
    for (int round = 0; round < ROUNDS; round++) {
      for (int v = 0; v < places.length; v++) {
        Point sum = Point.ORIGIN;
        for (int port = 0; port < network.degree(v); port++) {
          sum = sum.plus(places[(int) network.neighbour(v, port)]);
        }
        Hints.Place place = given.get(v);
        Point amid = network.degree(v) == 0 ? middle : sum.times(1.0 / network.degree(v));
        places[v] = place == null ? amid : point(place);
      }
    }
    return places;
  }
}
