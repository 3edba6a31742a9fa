package org.cist.io.trees;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.cist.core.Network;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.InvalidRefutationException;
import org.cist.io.graphs.internal.text.VertexIndex;

/** Decides whether a claim is about a graph: one with the same names, and edges between them. */
record ClaimMatcher(Network network, VertexIndex index) {
  /**
   * The claim, with the graph's own vertex ids.
   *
   * @throws InvalidRefutationException if it is about another graph
   */
  Claim restate(Claim claim) {
    Network own = claim.network();
    if (own.lastVertex() != network.lastVertex() || !own.edgeCount().equals(network.edgeCount())) {
      throw other(
          "its graph has %,d vertices and %,d edges, not %,d and %,d",
          own.vertexCount(), own.edgeCount(), network.vertexCount(), network.edgeCount());
    }
    // The families that are stored by name are records, at sizes that nobody can visit.
    if (own.equals(network)) {
      return new Claim(network, claim.k(), claim.inner(), claim.maxDiameter());
    }
    int[] vertices = vertices(own);
    for (int v = 0; v < vertices.length; v++) {
      for (int port = 0; port < own.degree(v); port++) {
        int u = (int) own.neighbour(v, port);
        if (!network.adjacent(vertices[v], vertices[u])) {
          throw other("only its own graph has the edge %s-%s", own.label(v), own.label(u));
        }
      }
    }
    List<List<Long>> inner =
        claim.inner().stream()
            .map(ofTree -> ofTree.stream().map(v -> (long) vertices[v.intValue()]).toList())
            .toList();
    return new Claim(network, claim.k(), inner, claim.maxDiameter());
  }

  /** A bijection, so that equally many edges, all found in the graph, are all of its edges. */
  private int[] vertices(Network own) {
    int[] vertices = new int[own.order()];
    BitSet taken = new BitSet();
    for (int v = 0; v < vertices.length; v++) {
      vertices[v] = index.find(own.label(v));
      if (vertices[v] < 0) {
        throw other("only its own graph has a vertex '%s'", own.label(v));
      }
      if (taken.get(vertices[v])) {
        throw other("its graph has several vertices named '%s'", own.label(v));
      }
      taken.set(vertices[v]);
    }
    return vertices;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private InvalidRefutationException other(String format, Object... values) {
    return new InvalidRefutationException(
        "the refutation is not about "
            + network.name()
            + ": "
            + String.format(Locale.ROOT, format, values));
  }
}
