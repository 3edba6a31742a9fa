package org.cist.core.refutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.SmallGraphs;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kind {@code cases}, against Araki's theorem as JGraphT reads it. */
class CasesTest {
  private static final Network K33 = Families.graph("bipartite:3x3");

  private static boolean isSolution(Network graph, int k, int[] colours) {
    for (int i = 0; i < k; i++) {
      for (int j = i; j < k; j++) {
        Graph<Integer, DefaultEdge> part = new SimpleGraph<>(DefaultEdge.class);
        for (int v = 0; v < colours.length; v++) {
          if (colours[v] == i || colours[v] == j) {
            part.addVertex(v);
            for (int u : part.vertexSet()) {
              if (graph.adjacent(u, v) && colours[u] + colours[v] == i + j) {
                part.addEdge(u, v);
              }
            }
          }
        }
        var components = new ConnectivityInspector<>(part).connectedSets();
        if (i == j
            ? components.size() != 1
            : components.stream()
                .anyMatch(each -> each.stream().mapToInt(part::degreeOf).sum() < 2 * each.size())) {
          return false;
        }
      }
    }
    return true;
  }

  /** A false "impossible" could come only from this. */
  @Test
  void noStateThatHoldsASolutionIsDead() {
    Random random = new Random(1);
    for (int solutions = 0; solutions < 300; ) {
      int k = 2 + solutions % 2;
      StoredNetwork graph = SmallGraphs.random(3 * k + random.nextInt(3), 0.8, random);
      int[] colours = IntStream.range(0, graph.order()).map(v -> v % k).toArray();
      if (!isSolution(graph, k, colours)) {
        continue;
      }
      solutions++;
      StoredNetwork tight = thinned(graph, k, colours, random);
      int lightest =
          IntStream.range(0, k)
              .boxed()
              .min(
                  Comparator.comparingInt(
                      c ->
                          IntStream.range(0, colours.length)
                              .filter(v -> colours[v] == c)
                              .map(v -> tight.degree(v) - k)
                              .sum()))
              .orElseThrow();
      CaseState state = new CaseState(tight, k, true);
      for (int i = 0; i < 40 * k; i++) {
        int v = random.nextInt(colours.length);
        state.lose(v, (colours[v] - lightest + k + 1 + random.nextInt(k - 1)) % k);
        assertThat(state.dead()).isFalse();
      }
    }
  }

  /** Without some of the edges that the solution does not need, so that few or none are spare. */
  private static StoredNetwork thinned(StoredNetwork graph, int k, int[] colours, Random random) {
    StoredNetwork thin = graph;
    for (int tries = random.nextInt(30); tries > 0; tries--) {
      int a = random.nextInt(colours.length);
      int b = random.nextInt(colours.length);
      StoredNetwork.Builder without = StoredNetwork.builder("thin");
      for (int v = 0; v < colours.length; v++) {
        for (int u = 0; u < v; u++) {
          if (thin.adjacent(u, v) && !(u == Math.min(a, b) && v == Math.max(a, b))) {
            without.edge(u, v);
          }
        }
      }
      StoredNetwork thinner = without.build(colours.length);
      thin = isSolution(thinner, k, colours) ? thinner : thin;
    }
    return thin;
  }

  private static void everyCase(Steps.Builder steps, int from, int order) {
    for (int c = 0; c < 2 && from < order; c++) {
      steps.assume(from, c);
      everyCase(steps, from + 1, order);
      steps.close(List.of());
    }
  }

  private static void check(Network graph, boolean lightest, Steps.Builder steps) {
    RefutationChecker.check(
        new Refutation(Claim.of(graph, 2), new Argument.Cases(lightest, steps.build())),
        Progress.SILENT);
  }

  @Test
  void allCasesRefuteJustTheGraphsWithoutTrees() {
    int refuted = 0;
    for (StoredNetwork graph : SmallGraphs.connected(6)) {
      Steps.Builder steps = Steps.builder();
      everyCase(steps, 0, 6);
      if (IntStream.range(0, 64)
          .anyMatch(
              code ->
                  isSolution(graph, 2, IntStream.range(0, 6).map(v -> code >> v & 1).toArray()))) {
        assertThatThrownBy(() -> check(graph, true, steps))
            .hasMessageContaining("leaves its case open");
      } else if (IntStream.range(0, 6).allMatch(v -> graph.degree(v) >= 2)) {
        check(graph, true, steps);
        refuted++;
      }
    }
    assertThat(refuted).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6 | 0 | false | 0 1 2 3 4 5 0 1 | step 2 names a vertex or a colour that is out of range",
        "1 | -1 | false | 0 1 2 3 4 5 0 1 | step 2 names a vertex or a colour that is out of range",
        "1 | 0 | false | 0 1 2 3 4 5 | step 2 has a symmetry that is no permutation",
        "1 | 0 | false | 0 1 1 3 4 5 0 1 | step 2 has a symmetry that is no permutation",
        "1 | 0 | false | 0 1 2 3 4 5 0 2 | step 2 has a symmetry that is no permutation",
        "1 | 0 | false | 0 3 2 1 4 5 0 1 | step 2 has a symmetry that is no automorphism",
        "1 | 0 | false | 1 0 2 3 4 5 0 1 | step 2 has a symmetry that changes what is assumed",
        "1 | 0 | false | 0 1 2 3 4 5 1 0 | step 2 has a symmetry that changes what is assumed",
        "1 | 0 | true | 0 1 2 3 4 5 1 0 | step 2 has a symmetry that moves the lightest colour"
      })
  void aFalseStepIsNamed(int v, int c, boolean lightest, String images, String message) {
    Steps.Builder steps = Steps.builder();
    steps.assume(0, 0);
    steps.assume(v, c);
    steps.close(List.of(Stream.of(images.split(" ")).mapToInt(Integer::parseInt).toArray()));
    steps.close(List.of());
    assertThatThrownBy(() -> check(K33, lightest, steps))
        .isInstanceOf(InvalidRefutationException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void noStepsProveNothingOfAGraphWithTrees() {
    assertThatThrownBy(() -> check(Families.graph("complete:4"), false, Steps.builder()))
        .hasMessageContaining("left open after the last step");
  }
}
