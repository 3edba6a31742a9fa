package org.cist.core;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a drawing of a graph may show: where its vertices lie, and which of its edges were added.
 * Certificates keep them. No solver, verifier or checker reads them.
 *
 * <pre>{@code
 * Network marked = larger.withHints(original.hints().withAdded(List.of(List.of(0, 7))));
 * }</pre>
 */
public final class Hints {
  /** No places and no added edges. */
  public static final Hints NONE = new Hints(Map.of(), false, new long[0]);

  private final Map<Integer, Place> places;
  private final boolean geographic;

  /** The {@link #key} of each added edge, in rising order. */
  private final long[] added;

  /**
   * A place on a map, in any unit.
   *
   * @param x grows to the right, as a longitude does
   * @param y grows upwards, as a latitude does
   */
  public record Place(double x, double y) {
    /** Whether x can be a longitude, from -180 to 360, and y a latitude, in degrees. */
    public boolean fitsTheGlobe() {
      return x >= -180 && x <= 360 && Math.abs(y) <= 90;
    }
  }

  private Hints(Map<Integer, Place> places, boolean geographic, long[] added) {
    this.places = places;
    this.geographic = geographic;
    this.added = added;
  }

  /**
   * With these places of a drawing for some vertex ids, and no others. One that is not finite is
   * left out.
   */
  public Hints withPlaces(Map<Integer, Place> byVertex) {
    return new Hints(
        Collections.unmodifiableMap(
            byVertex.entrySet().stream()
                .filter(
                    at -> Double.isFinite(at.getValue().x()) && Double.isFinite(at.getValue().y()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))),
        false,
        added);
  }

  /**
   * With these longitudes and latitudes for some vertex ids, and no other places. One that does not
   * {@linkplain Place#fitsTheGlobe() fit the globe} is left out, and a longitude above 180 becomes
   * the western one.
   */
  public Hints withGeographicPlaces(Map<Integer, Place> byVertex) {
    Map<Integer, Place> onGlobe =
        byVertex.entrySet().stream()
            .filter(at -> at.getValue().fitsTheGlobe())
            .collect(Collectors.toMap(Map.Entry::getKey, at -> western(at.getValue())));
    return new Hints(Collections.unmodifiableMap(onGlobe), !onGlobe.isEmpty(), added);
  }

  /** Subtracts in decimal, so that 200.1 becomes -159.9 and gains no digits. */
  private static Place western(Place place) {
    return place.x() <= 180
        ? place
        : new Place(
            BigDecimal.valueOf(place.x()).subtract(BigDecimal.valueOf(360)).doubleValue(),
            place.y());
  }

  /** With these edges marked as added, and no others. Each is a pair of vertex ids. */
  public Hints withAdded(Collection<List<Integer>> edges) {
    return new Hints(
        places,
        geographic,
        edges.stream().mapToLong(ends -> key(ends.get(0), ends.get(1))).sorted().toArray());
  }

  /** The places of the vertices that have one. */
  public Map<Integer, Place> places() {
    return places;
  }

  /**
   * Whether there are places, and each is known to be a longitude from -180 to 180 and a latitude,
   * in degrees. Other places are a drawing's, and say nothing of distances.
   */
  public boolean isGeographic() {
    return geographic;
  }

  /** Whether any edge is marked as added. */
  public boolean hasAdded() {
    return added.length > 0;
  }

  /** Whether the edge between two vertices is marked as added. */
  public boolean isAdded(int u, int v) {
    return Arrays.binarySearch(added, key(u, v)) >= 0;
  }

  private static long key(int u, int v) {
    return ((long) Math.min(u, v) << Integer.SIZE) + Math.max(u, v);
  }
}
