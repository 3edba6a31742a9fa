package org.cist.families.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Family;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;

/**
 * The line graph of a family's graph: a vertex {@code U-V} for each edge, in rising order of the
 * ends' ids, and adjacent to those that share an end. It inherits the graph's symmetries.
 */
public final class LineFamily implements Family {
  /** A name and its entries in arrays, roughly. */
  private static final long BYTES_PER_VERTEX = 100;

  /** Both ends in the builder, which doubles as it grows, and in the graph. */
  private static final long BYTES_PER_EDGE = 32;

  @Override
  public String id() {
    return "line";
  }

  @Override
  public String usage() {
    return "line:GRAPH";
  }

  @Override
  public Optional<String> notation(String arguments) {
    return Families.notation(arguments).map(graph -> "L(" + graph + ")");
  }

  @Override
  public Network graph(String arguments) {
    if (!Families.looksLikeName(arguments)) {
      throw new InputException(
          "line:GRAPH takes a family's graph, as in line:torus:4x4, not '%s'", arguments);
    }
    if (arguments.chars().filter(each -> each == ':').count() > Limits.MAX_NESTING) {
      throw new InputException("line:GRAPH nests at most %d deep", Limits.MAX_NESTING);
    }
    Network base = Families.graph(arguments);
    String name = "line:" + base.name();
    StoredNetwork graph = StoredNetwork.of(base);
    long order = graph.edgeCount().longValueExact();
    long edges =
        IntStream.range(0, graph.order()).mapToLong(graph::degree).map(d -> d * (d - 1) / 2).sum();
    Limits.requireStorable(name, order, edges);
    Limits.requireHeap("making " + name, BYTES_PER_VERTEX * order + BYTES_PER_EDGE * edges);

    int[] edgeOf = new int[graph.firstArc(graph.order())];
    int[] ends = new int[edgeOf.length];
    List<String> labels = new ArrayList<>();
    StoredNetwork.Builder line = StoredNetwork.builder(name).family(id());
    for (int v = 0; v < graph.order(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        int u = graph.head(arc);
        edgeOf[arc] = u < v ? edgeOf[graph.arc(u, v)] : labels.size();
        if (v < u) {
          ends[2 * edgeOf[arc]] = v;
          ends[2 * edgeOf[arc] + 1] = u;
          labels.add(end(base, v) + "-" + end(base, u));
        }
        for (int earlier = graph.firstArc(v); earlier < arc; earlier++) {
          line.edge(edgeOf[earlier], edgeOf[arc]);
        }
      }
    }
    List<LongUnaryOperator> induced = new ArrayList<>();
    for (LongUnaryOperator map : base.automorphisms()) {
      induced.add(
          e ->
              edgeOf[
                  graph.arc(
                      (int) map.applyAsLong(ends[2 * (int) e]),
                      (int) map.applyAsLong(ends[2 * (int) e + 1]))]);
    }
    return line.automorphisms(induced).build(labels);
  }

  private static String end(Network base, int vertex) {
    String label = base.label(vertex);
    return label.contains("-") ? "(" + label + ")" : label;
  }
}
