package org.cist.core.refutation;

import static org.cist.core.refutation.InvalidRefutationException.require;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.RegularBipartite;
import org.cist.core.internal.cubes.Cube;

/** The checks of the arguments that need no clauses. The graph has two vertices or more. */
final class SmallArguments {
  private SmallArguments() {}

  static void edges(Claim claim) {
    BigInteger needed =
        BigInteger.valueOf(claim.network().lastVertex()).multiply(BigInteger.valueOf(claim.k()));
    require(claim.network().edgeCount().compareTo(needed) < 0, "the graph has edges enough");
  }

  /** Each tree joins p parts by p - 1 edges of its own, and a new link is one edge more at most. */
  static void partition(Claim claim, int[] parts, long links) {
    Network network = claim.network();
    require(parts.length - 1 == network.lastVertex(), "the partition needs a part for each vertex");
    require(links > 0, "the partition claims no missing link");
    BitSet used = new BitSet();
    long between = 0;
    for (int v = 0; v < parts.length; v++) {
      require(parts[v] >= 0 && parts[v] < parts.length, "a part's number is not from 0 to N - 1");
      used.set(parts[v]);
      for (int port = 0; port < network.degree(v); port++) {
        between += parts[v] < parts[(int) network.neighbour(v, port)] ? 1 : 0;
      }
    }
    long lacking = claim.k() * (used.cardinality() - 1L) - between;
    require(
        links <= lacking,
        "the parts lack " + Math.max(0, lacking) + " edges between them, not " + links);
  }

  /** Each tree has an edge of its own at a vertex, and one in which it is inner has two. */
  static void degree(Claim claim, long vertex) {
    require(claim.network().contains(vertex), "the graph has no such vertex");
    require(
        claim.network().degree(vertex) < claim.k() + timesRequired(claim, vertex),
        "the vertex has edges enough");
  }

  static void requiredTwice(Claim claim, long vertex) {
    require(timesRequired(claim, vertex) > 1, "the vertex is not required in two trees");
  }

  private static long timesRequired(Claim claim, long vertex) {
    long times = 0;
    for (List<Long> ofTree : claim.inner()) {
      times += ofTree.contains(vertex) ? 1 : 0;
    }
    return times;
  }

  /** Each tree crosses a vertex cut, and so has an inner vertex of its own there. */
  static void cut(Claim claim, int[] vertices) {
    require(vertices.length < claim.k(), "the cut has a vertex for each tree");
    require(
        Separation.parts(StoredNetwork.of(claim.network()), vertices), "the cut is no vertex cut");
  }

  static void stars(Claim claim) {
    require(claim.k() > 1 && claim.maxDiameter().orElse(3) < 3, "the claim is not of two stars");
  }

  /**
   * A tree's degrees sum to 2(N - 1), and to N - 1 on one side of a bipartite graph. Each vertex
   * gives 1. An inner one, which leaves an edge to each other tree, gives at most d - k more.
   */
  static void count(Claim claim, OptionalLong side) {
    Network network = claim.network();
    long sum = (side.isPresent() ? 1 : 2) * network.lastVertex();
    long vertices = 0;
    long degree = 0;
    require(network.contains(side.orElse(0)), "the graph has no such vertex");
    if (side.isPresent() && network instanceof RegularBipartite) {
      vertices = network.lastVertex() / 2 + 1;
      degree = network.degree(0);
    } else {
      StoredNetwork graph = StoredNetwork.of(network);
      int[] distance =
          Separation.distances(graph, (int) side.orElse(0), new boolean[graph.order()]);
      for (int v = 0; v < distance.length; v++) {
        // A graph that is not connected has no trees either.
        if (side.isEmpty() || distance[v] % 2 == 0) {
          vertices++;
          degree = Math.max(degree, graph.degree(v));
        }
        for (int port = 0; side.isPresent() && port < graph.degree(v); port++) {
          require(
              distance[v] != distance[(int) graph.neighbour(v, port)],
              "the graph is not bipartite and connected");
        }
      }
    }
    // Some tree has at most a k-th of the vertices as its inner ones.
    BigInteger most =
        BigInteger.valueOf(vertices / claim.k())
            .multiply(BigInteger.valueOf(Math.max(0, degree - claim.k())));
    require(
        most.compareTo(BigInteger.valueOf(sum - vertices)) < 0, "there are inner vertices enough");
  }

  /** A tree of diameter below 2r - 1 has all vertices within r - 1 of its centre. */
  static void radius(Claim claim, Progress progress) {
    require(claim.maxDiameter().isPresent(), "the claim has no bound on the diameter");
    Network network = claim.network();
    if (network instanceof Cube) {
      int least = 2 * network.knownRadius().orElseThrow() - 1;
      require(claim.maxDiameter().getAsInt() < least, "the radius allows the diameter " + least);
    } else {
      distance(claim, IntStream.range(0, network.order()).toArray(), progress);
    }
  }

  /** A tree of diameter 2h has all within h of a vertex; one of 2h + 1, of an end of an edge. */
  static void distance(Claim claim, int[] farVertices, Progress progress) {
    require(claim.maxDiameter().isPresent(), "the claim has no bound on the diameter");
    int reach = claim.maxDiameter().getAsInt() / 2;
    boolean odd = claim.maxDiameter().getAsInt() % 2 == 1;
    StoredNetwork graph = StoredNetwork.of(claim.network());
    int order = graph.order();
    BitSet ruledOut = new BitSet();
    for (int i = 0; i < farVertices.length; i++) {
      require(graph.contains(farVertices[i]), "far vertex " + (i + 1) + " is not in the graph");
      int[] distance = Separation.distances(graph, farVertices[i], new boolean[order]);
      for (int v = 0; v < order; v++) {
        for (int arc = graph.firstArc(v);
            distance[v] > reach && arc < graph.firstArc(v + 1);
            arc++) {
          if (!odd || distance[graph.head(arc)] > reach) {
            ruledOut.set(arc);
          }
        }
      }
      if ((i + 1) % RefutationChecker.REPORT_EVERY == 0) {
        progress.advance("checking", i, farVertices.length);
      }
    }
    require(
        ruledOut.cardinality() == graph.firstArc(order),
        "some centre is near enough to all the far vertices");
  }
}
