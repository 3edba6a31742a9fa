package org.cist.routing;

import java.util.function.Supplier;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;

/** A graph whose routers follow one {@link Scheme}, for {@link FailureTrials#compare}. */
public final class Forwarding {
  private final Scheme scheme;
  private final Network network;
  private final String name;
  private final int k;
  private final Supplier<Hops> hops;

  private Forwarding(Scheme scheme, Network network, String name, int k, Supplier<Hops> hops) {
    this.scheme = scheme;
    this.network = network;
    this.name = name;
    this.k = k;
    this.hops = hops;
  }

  /** Along trees, under their name. */
  public static Forwarding along(Protection trees) {
    return new Forwarding(
        Scheme.TREES, trees.network(), trees.name(), trees.k(), () -> new TreeHops(trees));
  }

  /**
   * By the distances in a graph, which needs no trees and need not be connected.
   *
   * @throws InputException for {@link Scheme#TREES}, or a graph that is too large to store
   */
  public static Forwarding of(Network network, Scheme scheme) {
    if (scheme == Scheme.TREES) {
      throw new InputException("%s is a graph without trees; solve it first", network.name());
    }
    StoredNetwork graph = StoredNetwork.of(network);
    return new Forwarding(
        scheme, network, network.name(), 0, () -> new DistanceHops(graph, scheme == Scheme.LFA));
  }

  /** The same under another name, for a report. */
  public Forwarding named(String other) {
    return new Forwarding(scheme, network, other, k, hops);
  }

  Scheme scheme() {
    return scheme;
  }

  Network network() {
    return network;
  }

  String name() {
    return name;
  }

  /** The number of trees, or 0. Fewer failures lose no packet. */
  int k() {
    return k;
  }

  /** New ones, for one thread. */
  Hops hops() {
    return hops.get();
  }
}
