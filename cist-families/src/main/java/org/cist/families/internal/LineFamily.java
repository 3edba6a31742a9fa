package org.cist.families.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Operands;
import org.cist.core.StoredNetwork;

/**
 * The line graph of a graph: a vertex {@code U-V} for each edge, in rising order of the ends' ids,
 * and adjacent to those that share an end. It inherits the graph's symmetries.
 */
public final class LineFamily extends OperatorFamily {
  /** For the service loader. */
  public LineFamily() {
    super("line:GRAPH");
  }

  @Override
  public Optional<String> notation(String arguments) {
    return operandNotation(arguments).map(graph -> "L(" + graph + ")");
  }

  @Override
  public Network graph(String arguments, Operands operands) {
    Network base = operands.one(this, arguments);
    String name = "line:" + base.name();
    int points = base.order();
    long order = base.edgeCount().longValueExact();
    Limits.requireStorable(name, order, 0);
    Limits.requireStorable(base.name(), points, order);
    if (order == 0) {
      throw new InputException("%s has no vertices", name);
    }
    // Equal degrees give the fewest edges.
    long least = order * (2 * order - points) / points;
    RuleGraph.requireRoomFor(name, (double) least);
    long edges = IntStream.range(0, points).mapToLong(base::degree).map(d -> d * (d - 1) / 2).sum();
    Lazy<Edges> numbered = new Lazy<>(() -> new Edges(base));
    return new RuleGraph(this, base.name(), (double) order, (double) edges) {
      private final DistinctNames names =
          new DistinctNames(
              order(),
              List.of(base),
              '-',
              (edge, part) -> end(edge, 0, part) + "-" + end(edge, 1, part));

      @Override
      IntStream around(int edge) {
        Edges all = numbered.get();
        return IntStream.concat(all.at(all.end(edge, 0)), all.at(all.end(edge, 1)));
      }

      @Override
      public int degree(long edge) {
        Edges all = numbered.get();
        return all.graph.degree(all.end(edge, 0)) + all.graph.degree(all.end(edge, 1)) - 2;
      }

      @Override
      public String label(long edge) {
        return names.label(edge);
      }

      private String end(long edge, int which, UnaryOperator<String> part) {
        String label = part.apply(base.label(numbered.get().end(edge, which)));
        return label.contains("-") ? "(" + label + ")" : label;
      }

      @Override
      public long droppedEdges() {
        return base.droppedEdges();
      }

      @Override
      public List<LongUnaryOperator> automorphisms() {
        return base.automorphisms().stream()
            .<LongUnaryOperator>map(map -> edge -> numbered.get().image(edge, map))
            .toList();
      }
    };
  }

  /** The edges of a graph, by number. */
  private static final class Edges {
    private final StoredNetwork graph;
    private final int[] ofArc;
    private final int[] ends;

    Edges(Network base) {
      Limits.requireHeap(
          "making line:" + base.name(), 4L * base.order() + 24 * base.edgeCount().longValue());
      graph = StoredNetwork.of(base);
      ofArc = new int[graph.firstArc(graph.order())];
      ends = new int[ofArc.length];
      for (int v = 0, count = 0; v < graph.order(); v++) {
        for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
          int u = graph.head(arc);
          ofArc[arc] = u < v ? ofArc[graph.arc(u, v)] : count++;
          ends[2 * ofArc[arc] + (u < v ? 1 : 0)] = v;
        }
      }
    }

    int end(long edge, int which) {
      return ends[2 * (int) edge + which];
    }

    IntStream at(int vertex) {
      return Arrays.stream(ofArc, graph.firstArc(vertex), graph.firstArc(vertex + 1));
    }

    int image(long edge, LongUnaryOperator map) {
      return ofArc[
          graph.arc((int) map.applyAsLong(end(edge, 0)), (int) map.applyAsLong(end(edge, 1)))];
    }
  }
}
