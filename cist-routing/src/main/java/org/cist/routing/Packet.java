package org.cist.routing;

import java.util.SplittableRandom;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;

/**
 * Forwards one packet after another. For one thread.
 *
 * <p>The failures are drawn as the packet meets them. With f failures left among n vertices or
 * links that it has not met, the next one has failed with probability f/n, and stays as it is. That
 * is a uniform choice of all the failures, in time that does not depend on their number.
 */
final class Packet {
  static final long DROPPED = -1;
  static final long LOOPED = -2;

  private static final long ALIVE = 0;
  private static final long FAILED = 1;

  private final Network network;
  private final int k;
  private final Failing failing;
  private final double candidates;
  private final Hops choices;
  private final PairMap met = new PairMap();
  private long source;
  private long destination;
  private long failuresLeft;
  private double unmet;

  Packet(Forwarding forwarding, Failing failing) {
    this.failing = failing;
    network = forwarding.network();
    k = forwarding.k();
    candidates =
        failing == Failing.LINKS
            ? network.edgeCount().doubleValue()
            : (double) (network.lastVertex() - 1);
    choices = forwarding.hops();
  }

  void address(long from, long to) {
    source = from;
    destination = to;
    choices.address(from, to);
  }

  void spotCheck() {
    choices.spotCheck();
  }

  /** The hops to the destination under new failures, or {@link #DROPPED} or {@link #LOOPED}. */
  long send(long faults, SplittableRandom random) {
    met.clear();
    failuresLeft = faults;
    unmet = candidates;
    long hops = travel(faults == 0, random);
    if (hops < 0 && faults - failuresLeft < k) {
      throw new InvalidTreesException(
          "a packet from "
              + network.label(source)
              + " to "
              + network.label(destination)
              + " is lost to fewer failures than there are trees");
    }
    return hops;
  }

  /** A packet has no state, so it loops if it comes back to a landmark, which moves on (Brent). */
  private long travel(boolean whole, SplittableRandom random) {
    long at = source;
    long landmark = source;
    for (long hops = 1; ; hops++) {
      long next = choices.first(at);
      while (next != Hops.NONE && !whole && hasFailed(at, next, random)) {
        next = choices.next(at);
      }
      if (next == Hops.NONE) {
        return DROPPED;
      }
      if (next == destination) {
        return hops;
      }
      if (next == landmark) {
        return LOOPED;
      }
      at = next;
      landmark = (hops & (hops - 1)) == 0 ? at : landmark;
    }
  }

  private boolean hasFailed(long from, long to, SplittableRandom random) {
    boolean links = failing == Failing.LINKS;
    if (!links && (to == source || to == destination)) {
      return false;
    }
    long a = links ? Math.min(from, to) : to;
    long b = links ? Math.max(from, to) : to;
    long state = met.get(a, b);
    if (state == PairMap.ABSENT) {
      state = random.nextDouble() < failuresLeft / unmet ? FAILED : ALIVE;
      met.add(a, b, state);
      failuresLeft -= state;
      unmet--;
    }
    return state == FAILED;
  }
}
