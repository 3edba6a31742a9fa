package org.cist.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.cist.core.internal.Symmetries;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamiliesTest {
  @ParameterizedTest
  @CsvSource({"3, 3", "3, 8", "4, 4", "5, 6"})
  void aTorusIsAProductOfCycles(int rows, int columns) {
    Network torus = Families.graph("torus:" + rows + "x" + columns);
    Graph<Integer, DefaultEdge> graph = JGraphTViews.graph(torus);
    assertThat(graph.edgeSet()).hasSize(2 * rows * columns).hasSize(torus.edgeCount().intValue());
    for (int v = 0; v < torus.order(); v++) {
      assertThat(graph.containsEdge(v, (v + columns) % torus.order())).isTrue();
      assertThat(graph.containsEdge(v, v - v % columns + (v + 1) % columns)).isTrue();
      for (int u = 0; u < torus.order(); u++) {
        assertThat(torus.adjacent(u, v)).isEqualTo(graph.containsEdge(u, v));
      }
    }
    assertThat(torus.knownRadius()).hasValue((int) new GraphMeasurer<>(graph).getRadius());
    assertThat(Symmetries.generators(torus, StoredNetwork.of(torus))).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3x3x3, 27, 6, 3", "4x3x5, 60, 6, 5", "3x4x3x3, 108, 8, 5"})
  void aTorusHasAnyDimension(String sides, int order, int degree, int diameter) {
    Network torus = Families.graph("torus:" + sides);
    Graph<Integer, DefaultEdge> graph = JGraphTViews.graph(torus);
    assertThat(graph.vertexSet()).hasSize(order).allMatch(v -> graph.degreeOf(v) == degree);
    assertThat(torus.edgeCount()).isEqualTo(order * degree / 2);
    assertThat(new GraphMeasurer<>(graph).getDiameter()).isEqualTo(diameter);
    assertThat(torus.knownRadius()).hasValue(diameter);
    assertThat(Symmetries.generators(torus, StoredNetwork.of(torus))).hasSize(degree);
  }

  @ParameterizedTest
  @CsvSource({"50, 4", "12, 9", "7, 6", "5, 0"})
  void aRegularGraphHasItsDegree(int order, int degree) {
    Network graph = Families.graph("regular:" + order + "," + degree);
    assertThat(LongStream.range(0, graph.order()).map(graph::degree))
        .hasSize(order)
        .containsOnly((long) degree);
  }

  @Test
  void aSeedFixesARegularGraph() {
    Function<String, String> edges = name -> JGraphTViews.graph(Families.graph(name)).toString();
    assertThat(edges.apply("regular:30,4,7"))
        .isEqualTo(edges.apply("regular:30,4,7"))
        .isNotEqualTo(edges.apply("regular:30,4,8"));
  }

  @Test
  void aBipartiteGraphHasItsFirstSideFirst() {
    Network graph = Families.graph("bipartite:2x5");
    assertThat(LongStream.range(0, 7).map(graph::degree))
        .containsExactly(5L, 5L, 2L, 2L, 2L, 2L, 2L);
    assertThat(LongStream.range(0, 5).map(port -> graph.neighbour(1, (int) port)))
        .containsExactly(2L, 3L, 4L, 5L, 6L);
    assertThat(JGraphTViews.graph(graph).edgeSet()).hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bipartite:2x5", "complete:3", "regular:8,3", "regular:8,6", "torus:3x3"})
  void aGraphKnowsItsFamily(String name) {
    assertThat(Families.graph(name).family()).hasValue(name.substring(0, name.indexOf(':')));
  }

  @Test
  void rangesExpandWithTheLastFastest() {
    assertThat(Families.expand("cartesian:complete:3..4+cycle:9..10"))
        .containsExactly(
            "cartesian:complete:3+cycle:9",
            "cartesian:complete:3+cycle:10",
            "cartesian:complete:4+cycle:9",
            "cartesian:complete:4+cycle:10");
    assertThat(Families.expand("line:../net.gml")).containsExactly("line:../net.gml");
  }

  @Test
  void anUnknownFamilyNamesTheModuleThatIsMissing() {
    assumeFalse(Families.usages().contains("star:"), "this needs a class path with core alone");
    assertThatThrownBy(() -> Families.graph("star:5")).hasMessageContaining("cist-families");
  }

  @Test
  void aPathWithAColonIsNoName() {
    assertThat(Families.looksLikeName("run:2/net.gml")).isFalse();
    assertThat(Families.looksLikeName("nothing:2")).isTrue();
  }

  @Test
  void aStoredGraphKeepsWhatIsDeclared() {
    StoredNetwork path =
        StoredNetwork.builder("path:3")
            .radius(1)
            .automorphisms(List.of(v -> 2 - v))
            .family("path")
            .edge(0, 1)
            .edge(1, 2)
            .build(3);
    assertThat(path.family()).hasValue("path");
    assertThat(path.knownRadius()).hasValue(1);
    assertThat(Symmetries.generators(path, path)).containsExactly(new int[] {2, 1, 0});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "torus:2x5",
        "torus:5",
        "torus:5000000x5000000x5000000x5000000",
        "regular:5,3",
        "regular:4,4",
        "bipartite:9000x9000",
        "regular:5000001,4"
      })
  void refusesWhatDoesNotExistOrFit(String name) {
    assertThatThrownBy(() -> Families.graph(name)).isInstanceOf(InputException.class);
  }
}
