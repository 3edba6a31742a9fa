package org.cist.solver.internal.witness;

import org.cist.core.Network;
import org.cist.core.Tree;

/**
 * A tree in one byte a vertex, for graphs of small degree.
 *
 * @param network the graph
 * @param ports the port that leads to each vertex's parent, or {@link #ROOT}
 */
public record PortTree(Network network, byte[] ports) implements Tree {
  /** The port of the root. */
  public static final byte ROOT = -1;

  /** A copy of a verified tree. */
  public static PortTree of(Network network, Tree tree) {
    byte[] ports = new byte[network.order()];
    for (int v = 0; v < ports.length; v++) {
      ports[v] = port(network, v, tree.parent(v));
    }
    return new PortTree(network, ports);
  }

  /** The port from a vertex to a neighbour, or {@link #ROOT} to itself. */
  public static byte port(Network network, long vertex, long parent) {
    for (byte port = 0; port >= 0 && port < network.degree(vertex); port++) {
      if (network.neighbour(vertex, port) == parent) {
        return port;
      }
    }
    if (parent != vertex) {
      throw new IllegalArgumentException(
          "no port below 128 leads from " + vertex + " to " + parent);
    }
    return ROOT;
  }

  @Override
  public long parent(long vertex) {
    byte port = ports[(int) vertex];
    return port == ROOT ? vertex : network.neighbour(vertex, port);
  }
}
