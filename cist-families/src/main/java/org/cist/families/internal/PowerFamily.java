package org.cist.families.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cist.core.Hints;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.Operands;

/** The R-th power of a graph: its vertices, adjacent if they are within R steps. */
public final class PowerFamily extends OperatorFamily {
  /** For the service loader. */
  public PowerFamily() {
    super("power:R,GRAPH");
  }

  @Override
  public Optional<String> notation(String arguments) {
    int comma = arguments.indexOf(',');
    return operandNotation(arguments.substring(comma + 1))
        .map(graph -> "(" + graph + ")^{" + arguments.substring(0, comma) + "}");
  }

  @Override
  public Network graph(String arguments, Operands operands) {
    int comma = arguments.indexOf(',');
    if (comma < 0) {
      throw new InputException("'power:%s' is malformed; write %s", arguments, usage());
    }
    int reach = number(arguments.substring(0, comma), 1);
    Network base = operands.one(this, arguments.substring(comma + 1));
    String written = reach + "," + base.name();
    Balls balls = new Balls(base);
    long edges = edges("power:" + written, base, balls, reach);
    return new RuleGraph(this, written, base.order(), (double) edges) {
      private final DistinctNames names =
          new DistinctNames(order(), List.of(base), ',', (v, part) -> base.label(v));

      @Override
      IntStream around(int vertex) {
        return IntStream.of(balls.around(vertex, reach));
      }

      @Override
      public String label(long vertex) {
        return base.family().isPresent() ? base.label(vertex) : names.label(vertex);
      }

      @Override
      public long vertex(String label) {
        return base.family().isPresent() || !label.contains("#")
            ? base.vertex(label)
            : super.vertex(label);
      }

      @Override
      public OptionalInt knownRadius() {
        return base.knownRadius().stream().map(radius -> (radius + reach - 1) / reach).findAny();
      }

      @Override
      public Optional<LongToIntFunction> guessColouring(int k, RandomGenerator random) {
        return base.guessColouring(k, random);
      }

      @Override
      public Hints hints() {
        return base.hints();
      }

      @Override
      public long droppedEdges() {
        return base.droppedEdges();
      }

      @Override
      public List<LongUnaryOperator> automorphisms() {
        return base.automorphisms();
      }

      @Override
      public List<LongUnaryOperator> translations() {
        return base.translations();
      }
    };
  }

  /** There is no formula, so they are counted, up to the limit. */
  private static long edges(String name, Network base, Balls balls, int reach) {
    Limits.requireStorable(name, base.order(), 0);
    RuleGraph.requireRoomFor(name, base.edgeCount().doubleValue());
    double clique = balls.around(0, reach / 2).length;
    RuleGraph.requireRoomFor(name, clique * (clique - 1) / 2);
    long arcs = 0;
    for (int v = 0; v < base.order(); v++) {
      arcs += balls.around(v, reach).length - 1;
      RuleGraph.requireRoomFor(name, arcs / 2.0);
    }
    return arcs / 2;
  }

  /** A breadth-first search that costs only what it visits. */
  private static final class Balls {
    private final Network graph;
    private long[] seen = {};
    private int[] queue = new int[16];
    private int size;

    Balls(Network graph) {
      this.graph = graph;
    }

    /** The vertices within some steps of one, with itself. */
    synchronized int[] around(int centre, int reach) {
      int order = graph.order();
      if (seen.length == 0) {
        seen = new long[order / Long.SIZE + 1];
      }
      for (; size > 0; size--) {
        seen[queue[size - 1] / Long.SIZE] = 0;
      }
      visit(centre);
      for (int depth = 0, next = 0; depth < reach && next < size && size < order; depth++) {
        for (int end = size; next < end && size < order; next++) {
          for (int port = graph.degree(queue[next]) - 1; port >= 0; port--) {
            visit((int) graph.neighbour(queue[next], port));
          }
        }
      }
      return Arrays.copyOf(queue, size);
    }

    private void visit(int vertex) {
      if ((seen[vertex / Long.SIZE] & 1L << vertex) == 0) {
        queue = size < queue.length ? queue : Arrays.copyOf(queue, 2 * size);
        queue[size++] = vertex;
        seen[vertex / Long.SIZE] |= 1L << vertex;
      }
    }
  }
}
