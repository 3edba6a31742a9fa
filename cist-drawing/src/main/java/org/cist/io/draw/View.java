package org.cist.io.draw;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.core.Network;

/** A way to lay out a graph. */
public enum View {
  /** A hypercube or a variant of it, as cubes side by side. */
  CUBE,
  /** Every vertex of a dual-cube, with each cluster as a small cube. */
  CLUSTERS,
  /** A dual-cube with one vertex for each cluster: the paper's weighted graph G_i and its tree. */
  CLUSTER_GRAPH,
  /** Any small graph, placed by forces or on a circle. */
  LAYOUT,
  /** A torus or a product of two graphs, in rows and columns. */
  GRID,
  /** Any small graph on a circle, which shows the pattern of a circulant. */
  RING,
  /** A graph with {@link org.cist.core.Hints#places() coordinates}, at those. */
  MAP,
  /** Each tree by itself, in levels from its centre. */
  TREES;

  /** The most detailed view that is made for a graph's family, structure and size. */
  public static View suitedTo(Network network) {
    return switch (network.family().orElse("")) {
      case CubeView.FAMILY -> CUBE;
      case ClustersView.FAMILY ->
          network.lastVertex() < ClustersView.MAX_VERTICES ? CLUSTERS : CLUSTER_GRAPH;
      default -> recognised(network);
    };
  }

  /** A certificate embeds most graphs without their family, so their edges have to tell. */
  private static View recognised(Network network) {
    boolean small = isAtMost(network, LayoutView.MAX_VERTICES, LayoutView.MAX_EDGES);
    if (small && MapView.hasPlaces(network)) {
      return MAP;
    }
    if (isAtMost(network, GridView.MAX_VERTICES, GridView.MAX_EDGES)
        && GridView.columns(network).isPresent()) {
      return GRID;
    }
    if (small && RingView.isCirculant(network)) {
      return RING;
    }
    return small && CubeView.isCubeLike(network) ? CUBE : LAYOUT;
  }

  private static boolean isAtMost(Network network, int vertices, int edges) {
    return network.lastVertex() < vertices && network.edgeCount().longValueExact() <= edges;
  }

  /**
   * The view with a name.
   *
   * @throws InputException if there is none
   */
  public static View of(String id) {
    return Stream.of(values())
        .filter(view -> view.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown view '%s'; the views are %s",
                    id, Stream.of(values()).map(View::id).collect(Collectors.joining(", "))));
  }

  /** Its name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Refuses a graph that is too large. */
  void requireAtMost(Network network, int vertices, int edges) {
    if (!isAtMost(network, vertices, edges)) {
      throw new InputException(
          "%s has %,d vertices and %,d edges, too many to read in a picture; the limits of the view"
              + " %s are %,d and %,d. `cist route` prints single paths",
          network.name(), network.vertexCount(), network.edgeCount(), id(), vertices, edges);
    }
  }

  /** The refusal of a graph that is not of some kind. */
  InputException unsuited(Network network, String kind) {
    return new InputException(
        "the view %s is for %s, and %s is not stored as one; use the view %s",
        id(), kind, network.name(), suitedTo(network).id());
  }

  /** Refuses a graph of another family. */
  void requireFamily(Network network, String family) {
    if (!network.family().equals(Optional.of(family))) {
      throw unsuited(network, "a " + family);
    }
  }
}
