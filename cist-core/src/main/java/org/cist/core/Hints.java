package org.cist.core;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  public static final Hints NONE = new Hints(Map.of(), Set.of());

  private final Map<Integer, Place> places;
  private final Set<List<Integer>> added;

  /**
   * A place on a map, in any unit.
   *
   * @param x grows to the right, as a longitude does
   * @param y grows upwards, as a latitude does
   */
  public record Place(double x, double y) {}

  private Hints(Map<Integer, Place> places, Set<List<Integer>> added) {
    this.places = places;
    this.added = added;
  }

  /** With these places for some vertex ids, and no others. One that is not finite is left out. */
  public Hints withPlaces(Map<Integer, Place> byVertex) {
    return new Hints(
        byVertex.entrySet().stream()
            .filter(at -> Double.isFinite(at.getValue().x()) && Double.isFinite(at.getValue().y()))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)),
        added);
  }

  /** With these edges marked as added, and no others. Each is a pair of vertex ids. */
  public Hints withAdded(Collection<List<Integer>> edges) {
    return new Hints(
        places,
        edges.stream()
            .map(ends -> pair(ends.get(0), ends.get(1)))
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** The places of the vertices that have one. */
  public Map<Integer, Place> places() {
    return places;
  }

  /** Whether the edge between two vertices is marked as added. */
  public boolean isAdded(int u, int v) {
    return !added.isEmpty() && added.contains(pair(u, v));
  }

  private static List<Integer> pair(int u, int v) {
    return List.of(Math.min(u, v), Math.max(u, v));
  }
}
