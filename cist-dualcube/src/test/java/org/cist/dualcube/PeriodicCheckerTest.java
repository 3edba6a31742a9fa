package org.cist.dualcube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InvalidTreesException;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.cist.core.PeriodicColouring;
import org.cist.core.Verifier;
import org.cist.hypercube.Hypercube;
import org.cist.solver.Constructions;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

/** The verdict on the quotient against Araki's conditions in the whole cube. */
class PeriodicCheckerTest {
  private final Random random = new Random(30);
  private final Set<String> verdicts = new HashSet<>();

  /** Random colourings, and from each valid one a walk that keeps near to the border. */
  @Test
  void itAcceptsAColouringExactlyWhenItsExpansionHasNoFault() {
    for (Network cube : List.of(new Hypercube(5), new Hypercube(6))) {
      int walks = 0;
      for (int i = 0; i < 600 && walks < 4; i++) {
        int size = 4 << random.nextInt(3);
        int[] columns = spanningColumns(cube, size);
        int[] colours = random.ints(size, 0, 2).toArray();
        if (judge(cube, 2, columns, colours).equals("valid")) {
          walk(new PeriodicColouring(cube, 2, columns, colours), 50);
          walks++;
        }
      }
      assertThat(walks).as(cube.name()).isPositive();
    }
    for (Network cube : List.of(new Hypercube(8), new DualCube(4), new DualCube(5))) {
      int k = cube instanceof DualCube ? 2 : 3;
      walk(Constructions.named(cube, "periodic").periodic(cube, k).orElseThrow(), 100);
    }
    assertThat(verdicts).contains("valid", "2 rank", "2", "3", "4");
  }

  private void walk(PeriodicColouring start, int steps) {
    int[] colours = start.colours();
    for (int step = 0; step < steps; step++) {
      int[] next = colours.clone();
      next[random.nextInt(next.length)] = Math.max(-1, random.nextInt(-2, start.k()));
      String verdict = judge(start.network(), start.k(), start.columns(), next);
      verdicts.add(verdict);
      colours = verdict.equals("valid") ? next : colours;
      int[] columns = start.columns();
      int bit = random.nextInt(columns.length - 1);
      columns[bit] = random.nextInt(colours.length / 2);
      if (spans(start.network(), columns, colours.length)) {
        verdicts.add(judge(start.network(), start.k(), columns, colours));
      }
    }
  }

  private String judge(Network cube, int k, int[] columns, int[] colours) {
    int[] whole =
        IntStream.range(0, cube.order()).map(v -> colours[syndrome(columns, v)]).toArray();
    PeriodicColouring colouring = new PeriodicColouring(cube, k, columns, colours);
    boolean faultless = hasNoFault(JGraphTViews.graph(cube), whole, k);
    Cist cist;
    try {
      cist = colouring.check();
    } catch (InvalidTreesException e) {
      assertThat(faultless).as("%s: %s", colouring.toJson(), e.getMessage()).isFalse();
      return e.getMessage().split(" ")[1] + (e.getMessage().contains("rank") ? " rank" : "");
    }
    assertThat(faultless).as(colouring.toJson()).isTrue();
    List<Integer> measured = Verifier.verify(cube, cist.trees()).diameters();
    for (int i = 0; i < k; i++) {
      assertThat(measured.get(i)).isLessThanOrEqualTo(cist.diametersAtMost().get(i));
    }
    return "valid";
  }

  private int[] spanningColumns(Network cube, int size) {
    int bits = Long.bitCount(cube.lastVertex());
    while (true) {
      int[] columns = random.ints(bits, 0, size).toArray();
      if (spans(cube, columns, size)) {
        return columns;
      }
    }
  }

  private static boolean spans(Network cube, int[] columns, int size) {
    return IntStream.range(0, cube.order()).map(v -> syndrome(columns, v)).distinct().count()
        == size;
  }

  private static int syndrome(int[] columns, int vertex) {
    int syndrome = 0;
    for (int bit = 0; bit < columns.length; bit++) {
      syndrome ^= (vertex >> bit & 1) * columns[bit];
    }
    return syndrome;
  }

  private static boolean hasNoFault(Graph<Integer, DefaultEdge> cube, int[] colours, int k) {
    for (int a = 0; a < k; a++) {
      for (int b = a; b < k; b++) {
        Graph<Integer, DefaultEdge> part = between(cube, colours, a, b);
        List<Set<Integer>> components = new ConnectivityInspector<>(part).connectedSets();
        if (a == b
            ? components.size() != 1
            : components.stream()
                .anyMatch(each -> each.stream().mapToInt(part::degreeOf).sum() < 2 * each.size())) {
          return false;
        }
      }
    }
    return cube.vertexSet().stream()
        .filter(v -> colours[v] < 0)
        .allMatch(
            v ->
                Graphs.neighborListOf(cube, v).stream()
                        .map(u -> colours[u])
                        .filter(colour -> colour >= 0)
                        .collect(Collectors.toSet())
                        .size()
                    == k);
  }

  private static Graph<Integer, DefaultEdge> between(
      Graph<Integer, DefaultEdge> cube, int[] colours, int a, int b) {
    Graph<Integer, DefaultEdge> part = new SimpleGraph<>(DefaultEdge.class);
    cube.vertexSet().stream()
        .filter(v -> colours[v] == a || colours[v] == b)
        .forEach(part::addVertex);
    for (int v : part.vertexSet()) {
      for (int u : Graphs.neighborListOf(cube, v)) {
        if (colours[v] == a && colours[u] == b) {
          part.addEdge(v, u);
        }
      }
    }
    return part;
  }
}
