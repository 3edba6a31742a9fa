package org.cist.solver.search.internal.costs;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.cist.core.CandidateLink;
import org.cist.core.StoredNetwork;
import org.cist.solver.search.internal.partition.Instance;

/** The edges that exist, and then the offers that the annealing may choose from, by rising cost. */
final class LinkPool {
  /** What each new link costs besides, as a share of the least positive cost: it breaks ties. */
  private static final double TIE = 1e-6;

  final Instance graph;
  final ListedOffers offers;
  final int[] from;
  final int[] to;
  final double[] costs;
  final double tie;

  /** All of them as a graph, which says what is near a vertex. */
  final StoredNetwork near;

  LinkPool(Instance graph, Collection<CandidateLink> chosen) {
    this.graph = graph;
    offers = new ListedOffers(chosen);
    List<CandidateLink> links = offers.links();
    from = new int[graph.heads.length / 2 + links.size()];
    to = new int[from.length];
    costs = new double[from.length];
    int size = 0;
    for (int v = 0; v < graph.order; v++) {
      for (int arc = graph.first[v]; arc < graph.first[v + 1] && graph.heads[arc] < v; arc++) {
        from[size] = graph.heads[arc];
        to[size++] = v;
      }
    }
    tie =
        TIE
            * links.stream()
                .mapToDouble(CandidateLink::cost)
                .filter(c -> c > 0)
                .findFirst()
                .orElse(1);
    for (CandidateLink link : links) {
      from[size] = link.source();
      to[size] = link.target();
      costs[size++] = link.cost() + tie;
    }
    StoredNetwork.Builder builder = StoredNetwork.builder(graph.graph.name());
    for (int i = 0; i < size; i++) {
      builder.edge(from[i], to[i]);
    }
    near = builder.build(graph.order);
  }

  double dearest() {
    return Arrays.stream(costs).max().orElse(1);
  }
}
