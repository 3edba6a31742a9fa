package org.cist.io.draw;

import java.util.Map;
import java.util.stream.Collectors;
import org.cist.core.Hints.Place;
import org.cist.core.Network;

/**
 * Cuts the globe open where the map and its links get shortest, which need not be at the date line.
 */
final class DateLine {
  private DateLine() {}

  /** The places for a flat map. Longitudes east of the date line may go on from 180. */
  static Map<Integer, Place> unrolled(Network network) {
    Map<Integer, Place> places = network.hints().places();
    if (!network.hints().isGeographic()) {
      return places;
    }
    double[] longitudes = places.values().stream().mapToDouble(Place::x).sorted().toArray();
    Map<Integer, Place> best = places;
    double least = width(network, places);
    for (double left : longitudes) {
      Map<Integer, Place> cut =
          places.entrySet().stream()
              .collect(Collectors.toMap(Map.Entry::getKey, at -> rightOf(left, at.getValue())));
      double width = width(network, cut);
      // Rounding alone is no reason to leave the usual map.
      if (width < least - 1e-6) {
        least = width;
        best = cut;
      }
    }
    return best;
  }

  private static Place rightOf(double left, Place place) {
    return place.x() < left ? new Place(place.x() + 360, place.y()) : place;
  }

  /** The degrees from left to right of the map and of all its links together. */
  private static double width(Network network, Map<Integer, Place> places) {
    var all = places.values().stream().mapToDouble(Place::x).summaryStatistics();
    double width = all.getMax() - all.getMin();
    for (Map.Entry<Integer, Place> site : places.entrySet()) {
      for (int port = 0; port < network.degree(site.getKey()); port++) {
        Place other = places.get((int) network.neighbour(site.getKey(), port));
        width += other == null ? 0 : Math.max(0, other.x() - site.getValue().x());
      }
    }
    return width;
  }
}
