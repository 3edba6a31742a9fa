package org.cist.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.cist.solver.search.internal.backtracking.CountingSearch;
import org.cist.solver.search.internal.partition.Colouring;
import org.cist.solver.search.internal.partition.FaultCounter;
import org.cist.solver.search.internal.partition.Instance;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktrackTest {
  private final CistSolver solver = Solvers.discover().solver("backtrack");

  /** The counts come from brute force over all partitions. */
  @ParameterizedTest
  @CsvSource({"4, 2, 1", "5, 2, 4", "6, 2, 29", "7, 2, 300", "6, 3, 1", "7, 3, 7"})
  @Tag("slow")
  void countsTheConnectedGraphsWithTrees(int order, int k, int expected) {
    List<Result> results =
        SmallGraphs.connected(order).stream()
            .map(graph -> solver.solve(Problem.of(graph, k)))
            .toList();
    assertThat(results).noneMatch(Result.Unknown.class::isInstance);
    assertThat(results).filteredOn(Result.Found.class::isInstance).hasSize(expected);
  }

  /** Pruning must lose no partition, since that would be a false "impossible". */
  @Test
  void listsEachPartitionThatPlainEnumerationFinds() {
    Random random = new Random(3);
    int solvable = 0;
    for (int trial = 0; trial < 120; trial++) {
      int k = 2 + trial % 2;
      Problem problem =
          Problem.of(SmallGraphs.random(k == 2 ? 11 : 8, k == 2 ? 0.42 : 0.80, random), k)
              .withInner(0, trial % 3 == 0 ? new long[] {4} : new long[0]);
      Instance graph = new Instance(problem);
      // Symmetric partitions are listed once, so they are compared by what a symmetry keeps.
      Set<List<String>> listed = new HashSet<>();
      if (IntStream.range(0, graph.order).allMatch(v -> graph.graph.degree(v) >= k)) {
        Predicate<int[]> list =
            colours -> {
              listed.add(shape(graph, colours));
              return false;
            };
        assertThat(
                new CountingSearch(CountingSearch.Start.of(graph), List.of())
                    .run(Budget.unlimited(), list))
            .isTrue();
      }
      assertThat(listed).isEqualTo(enumerate(graph));
      solvable += listed.isEmpty() ? 0 : 1;
    }
    assertThat(solvable).isBetween(20, 100);
  }

  private static Set<List<String>> enumerate(Instance graph) {
    Set<List<String>> partitions = new HashSet<>();
    for (int code = 0; code < Math.pow(graph.k, graph.order - 1); code++) {
      int[] colours = new int[graph.order];
      for (int v = 0, rest = code; rest > 0; v++, rest /= graph.k) {
        colours[v] = rest % graph.k;
      }
      if (new FaultCounter(new Colouring(graph, colours), true).count() == 0) {
        partitions.add(shape(graph, colours));
      }
    }
    return partitions;
  }

  /** For each colour, its vertices' degrees in the graph and within the colour. */
  private static List<String> shape(Instance graph, int[] colours) {
    return IntStream.range(0, graph.k)
        .mapToObj(
            c ->
                IntStream.range(0, graph.order)
                    .filter(v -> colours[v] == c)
                    .mapToObj(
                        v ->
                            graph.graph.degree(v)
                                + ":"
                                + IntStream.range(0, graph.order)
                                    .filter(u -> colours[u] == c && graph.graph.adjacent(u, v))
                                    .count())
                    .sorted()
                    .collect(Collectors.joining(" ")))
        .sorted()
        .toList();
  }

  @Test
  void anUnmetBoundIsUnknownAndNotImpossible() {

    assertThat(solver.solve(Problem.of(Families.graph("bipartite:4x4"), 2).withMaxDiameter(3)))
        .isInstanceOf(Result.Unknown.class);
  }

  @Test
  void decidesOneTreeWithAnyRequiredVertices() {
    for (int order = 2; order <= 5; order++) {
      for (Network graph : SmallGraphs.connected(order)) {
        BruteForce oracle = new BruteForce(graph);
        for (int mask = 1; mask < 1 << order; mask++) {
          long[] required = BitSet.valueOf(new long[] {mask}).stream().asLongStream().toArray();
          assertThat(solver.solve(Problem.of(graph, 1).withInner(0, required)))
              .as("%s with %s", graph.name(), Arrays.toString(required))
              .isInstanceOf(
                  oracle.leastDiameter(1, mask).isPresent()
                      ? Result.Found.class
                      : Result.Impossible.class);
        }
      }
    }
  }
}
