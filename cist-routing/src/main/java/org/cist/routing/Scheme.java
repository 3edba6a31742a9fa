package org.cist.routing;

import java.util.Locale;

/** How routers choose their next hops. Distances are hops in the graph without failures. */
public enum Scheme {
  /** {@link Protection} by completely independent spanning trees. */
  TREES,
  /** One hop: of the neighbours nearest to the destination, the one with the least id. */
  SHORTEST,
  /**
   * Loop-free alternates (RFC 5286): each neighbour that is no farther from the destination than
   * the vertex itself, by distance and then by id.
   */
  LFA;

  /** "trees", "shortest" or "lfa". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
