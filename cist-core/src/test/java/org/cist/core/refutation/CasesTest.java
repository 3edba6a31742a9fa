package org.cist.core.refutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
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
import org.junit.jupiter.params.provider.ValueSource;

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
      assertAlive(thinned(graph, k, colours, random), k, colours, random);
    }
  }

  /**
   * Only where the weights have a common divisor are shares rounded up. The walk starts from a
   * circulant whose residues modulo k are a solution, and keeps both that and the degrees.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void noStateThatHoldsASolutionIsDeadInARegularGraph(int k) {
    Random random = new Random(k);
    int unequal = 0;
    for (int trial = 0; trial < 6; trial++) {
      int reach = k + trial / 2 * k / 2;
      int order = k * (2 * reach / k + 1 + trial % 2);
      Set<Set<Integer>> edges = new LinkedHashSet<>();
      for (int i = 0; i < order * reach; i++) {
        edges.add(Set.of(i / reach, (i / reach + 1 + i % reach) % order));
      }
      int[] colours = IntStream.range(0, order).map(v -> v % k).toArray();
      for (int move = 1; move <= 24; move++) {
        Set<Set<Integer>> next = move % 2 == 0 ? switched(edges, random) : edges;
        int[] changed = colours.clone();
        changed[random.nextInt(order)] = random.nextInt(k);
        changed = move % 2 == 0 ? colours : changed;
        if (isSolution(graph(next, order), k, changed)) {
          edges = next;
          colours = changed;
        }
      }
      StoredNetwork graph = graph(edges, order);
      assertThat(isSolution(graph, k, colours)).isTrue();
      assertThat(IntStream.range(0, order).map(graph::degree)).containsOnly(2 * reach);
      int[] last = colours;
      unequal += IntStream.range(0, order).allMatch(v -> last[v] == v % k) ? 0 : 1;
      for (int walk = 0; walk < 3; walk++) {
        assertAlive(graph, k, colours, random);
      }
    }
    assertThat(unequal).isPositive();
  }

  /** Two edges exchange their ends, unless that would give a loop or an edge twice. */
  private static Set<Set<Integer>> switched(Set<Set<Integer>> edges, Random random) {
    List<Set<Integer>> all = List.copyOf(edges);
    Set<Integer> one = all.get(random.nextInt(all.size()));
    Set<Integer> other = all.get(random.nextInt(all.size()));
    Set<Set<Integer>> next = new LinkedHashSet<>(edges);
    boolean simple =
        Collections.disjoint(one, other)
            && next.add(Set.of(Collections.min(one), Collections.max(other)))
            && next.add(Set.of(Collections.max(one), Collections.min(other)));
    next.removeAll(List.of(one, other));
    return simple ? next : edges;
  }

  private static StoredNetwork graph(Set<Set<Integer>> edges, int order) {
    StoredNetwork.Builder graph = StoredNetwork.builder("regular");
    edges.forEach(edge -> graph.edge(Collections.min(edge), Collections.max(edge)));
    return graph.build(order);
  }

  /** Takes all other colours from the vertices: in a random order, and at times all at once. */
  private static void assertAlive(StoredNetwork graph, int k, int[] colours, Random random) {
    int[] weights = new int[k];
    for (int v = 0; v < colours.length; v++) {
      weights[colours[v]] += graph.degree(v) - k;
    }
    int lightest =
        IntStream.range(0, k).boxed().min(Comparator.comparingInt(c -> weights[c])).orElseThrow();
    List<Integer> slots = new ArrayList<>(IntStream.range(0, colours.length * k).boxed().toList());
    Collections.shuffle(slots, random);
    CaseState state = new CaseState(graph, k, true);
    for (int slot : slots) {
      int v = slot / k;
      boolean whole = random.nextInt(2 * k) == 0;
      for (int c = 0; c < k; c++) {
        if ((whole || c == slot % k) && c != (colours[v] - lightest + k) % k) {
          state.lose(v, c);
          assertThat(state.dead()).isFalse();
        }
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
