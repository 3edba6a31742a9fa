package org.cist.solver.internal.formulations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.solver.Problem;
import org.jgrapht.Graph;
import org.jgrapht.GraphMapping;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * That F_4 needs diameter 16 rests on the root cases being exhaustive. Here the whole group is
 * listed by JGraphT, which knows nothing of the families' generators, and every choice of roots
 * must be the image of some case.
 */
class RootCasesTest {
  @ParameterizedTest
  @CsvSource({
    "hypercube:4, 1, 6", "hypercube:4, 1, 7", "hypercube:4, 2, 6", "hypercube:4, 2, 7",
    "dualcube:3, 1, 10", "dualcube:3, 1, 11", "dualcube:3, 2, 10", "dualcube:3, 2, 11",
    "dualcube:3, 3, 11", "torus:3x6, 2, 5"
  })
  void theOrbitsOfTheCasesCoverEveryChoiceOfRoots(String name, int k, int bound) {
    Network family = Families.graph(name);
    assertCovered(family, k, bound);
    assertCovered(undeclared(family), k, bound);
  }

  @Test
  void f4HasAsFewCasesWithoutItsFamily() {
    Network family = Families.graph("dualcube:4");
    assertThat(RootCases.of(Problem.of(undeclared(family), 2), 15).pins())
        .hasSameSizeAs(RootCases.of(Problem.of(family, 2), 15).pins())
        .hasSize(48);
  }

  @Test
  void aSmallGraphOrGroupOrARequiredVertexLeavesTheQuestionWhole() {
    StoredNetwork.Builder path = StoredNetwork.builder("path");
    IntStream.range(0, 39).forEach(v -> path.edge(v, v + 1));
    assertThat(RootCases.of(Problem.of(path.build(40), 2), 20).pins()).containsExactly(List.of());
    Problem required = Problem.of(undeclared(Families.graph("hypercube:4")), 2).withInner(0, 3);
    assertThat(RootCases.of(required, 6).pins()).containsExactly(List.of());
    Network small = undeclared(Families.graph("hypercube:3"));
    assertThat(RootCases.of(Problem.of(small, 2), 5).pins()).containsExactly(List.of());
    Network noEdges = StoredNetwork.builder("no edges").build(20);
    assertThat(RootCases.of(Problem.of(noEdges, 2), 3).pins()).containsExactly(List.of());
  }

  /** The edges alone, as from a file. */
  private static Network undeclared(Network family) {
    StoredNetwork.Builder builder = StoredNetwork.builder("file");
    for (int v = 0; v < family.order(); v++) {
      for (int port = 0; port < family.degree(v); port++) {
        builder.edge(v, (int) family.neighbour(v, port));
      }
    }
    return builder.build(family.order());
  }

  private static void assertCovered(Network network, int k, int bound) {
    Graph<Integer, DefaultEdge> graph = JGraphTViews.graph(network);
    List<GraphMapping<Integer, DefaultEdge>> group = new ArrayList<>();
    Iterator<GraphMapping<Integer, DefaultEdge>> mappings =
        new VF2GraphIsomorphismInspector<>(graph, graph).getMappings();
    mappings.forEachRemaining(group::add);
    Set<List<Set<Integer>>> covered = new HashSet<>();
    List<List<int[]>> cases = RootCases.of(Problem.of(network, k), bound).pins();
    for (List<int[]> pins : cases) {
      assertThat(pins).hasSize(Math.min(k, 2));
      for (GraphMapping<Integer, DefaultEdge> symmetry : group) {
        List<Set<Integer>> image =
            pins.stream()
                .map(
                    root ->
                        Arrays.stream(root)
                            .mapToObj(v -> symmetry.getVertexCorrespondence(v, true))
                            .collect(Collectors.toSet()))
                .toList();
        covered.add(image);
        // The trees may be exchanged too.
        covered.add(k == 1 ? image : List.of(image.get(1), image.get(0)));
      }
    }
    assertThat(covered).isEqualTo(choices(graph, Math.min(k, 2), bound % 2 == 1));
    assertThat(cases.size()).isLessThan(covered.size() / 4);
  }

  private static Set<List<Set<Integer>>> choices(
      Graph<Integer, DefaultEdge> graph, int trees, boolean edges) {
    List<Set<Integer>> roots =
        edges
            ? graph.edgeSet().stream()
                .map(e -> Set.of(graph.getEdgeSource(e), graph.getEdgeTarget(e)))
                .toList()
            : graph.vertexSet().stream().map(Set::of).toList();
    Set<List<Set<Integer>>> choices = new HashSet<>();
    for (Set<Integer> first : roots) {
      roots.forEach(second -> choices.add(trees == 1 ? List.of(first) : List.of(first, second)));
    }
    return choices;
  }
}
