package org.cist.routing;

/** The hops that the routers on a packet's way try in turn. For one thread. */
sealed interface Hops permits TreeHops, DistanceHops {
  /** A router has no hop left. */
  long NONE = -1;

  /** Prepares for packets between two different vertices. */
  void address(long source, long destination);

  /** Throws if the hops for that pair rest on something unverified that is wrong. */
  default void spotCheck() {}

  /** The first hop of the source, or of the vertex that the last hop leads to. */
  long first(long at);

  /** The next hop of the same vertex, as the last one has failed. */
  long next(long at);
}
