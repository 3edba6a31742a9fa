package org.cist.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsNetworksTest {
  private static List<Long> neighbours(Network graph, long v) {
    return IntStream.range(0, graph.degree(v)).mapToObj(port -> graph.neighbour(v, port)).toList();
  }

  /**
   * The diameters are 3(n-1)/2 for the star graph, n(n-1)/2 for bubble-sort, 3(n-2)/2 for the
   * alternating group graph and (n+1)/2 for the folded cube, rounded down, and the pancake numbers.
   * All these graphs are vertex-transitive.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "star:2 | 2 | 1 | 1",
        "star:4 | 24 | 3 | 4",
        "star:5 | 120 | 4 | 6",
        "star:6 | 720 | 5 | 7",
        "pancake:4 | 24 | 3 | 4",
        "pancake:5 | 120 | 4 | 5",
        "pancake:6 | 720 | 5 | 7",
        "bubble:3 | 6 | 2 | 3",
        "bubble:5 | 120 | 4 | 10",
        "bubble:6 | 720 | 5 | 15",
        "alternating:3 | 3 | 2 | 1",
        "alternating:4 | 12 | 4 | 3",
        "alternating:6 | 360 | 8 | 6",
        "folded:2 | 4 | 3 | 1",
        "folded:5 | 32 | 6 | 3",
        "folded:8 | 256 | 9 | 4",
        "circulant:9,1 | 9 | 2 | 4",
        "circulant:8,1,4 | 8 | 3 | 2",
        "circulant:25,3,4 | 25 | 4 | 3",
        "line:complete:6 | 15 | 8 | 2",
        "line:torus:5x5 | 50 | 6 | 5",
        "line:star:4 | 36 | 4 | 4",
        "line:line:complete:4 | 12 | 6 | 2"
      })
  void hasItsOrderDegreeDiameterAndSymmetries(String name, int order, int degree, int diameter) {
    Network graph = Families.graph(name);
    assertThat(graph.name()).isEqualTo(name).startsWith(graph.family().orElseThrow());
    assertThat(graph.order()).isEqualTo(order);
    assertThat(graph.edgeCount()).isEqualTo(order * degree / 2);
    for (long v = 0; v < order; v++) {
      long vertex = v;
      assertThat(graph.vertex(graph.label(v))).isEqualTo(v);
      assertThat(neighbours(graph, v))
          .hasSize(degree)
          .doesNotHaveDuplicates()
          .allMatch(u -> u != vertex && graph.adjacent(u, vertex));
    }
    var paths = new BFSShortestPath<>(JGraphTViews.graph(graph)).getPaths(0);
    assertThat(IntStream.range(0, order).mapToDouble(paths::getWeight).max()).hasValue(diameter);
    assertThat(graph.knownRadius().orElse(-1)).isEqualTo(name.startsWith("line") ? -1 : diameter);
    for (LongUnaryOperator map : graph.automorphisms()) {
      assertThat(LongStream.range(0, order).map(map).distinct().filter(graph::contains).count())
          .isEqualTo(order);
      assertThat(LongStream.range(0, order))
          .allMatch(
              v ->
                  neighbours(graph, v).stream()
                      .allMatch(u -> graph.adjacent(map.applyAsLong(u), map.applyAsLong(v))));
    }
    assertThat(graph.automorphisms().isEmpty()).isEqualTo(name.contains("complete"));
  }

  @ParameterizedTest
  @CsvSource({
    "star:4, 2413, 4213 1423 3412",
    "pancake:4, 2413, 4213 1423 3142",
    "bubble:4, 2413, 4213 2143 2431",
    "alternating:4, 1234, 2314 3124 2431 4132",
    "line:complete:4, 0-1, 0-2 0-3 1-2 1-3",
    "line:line:complete:3, (0-1)-(0-2), (0-1)-(1-2) (0-2)-(1-2)"
  })
  void verticesHaveTheirNames(String name, String vertex, String expected) {
    Network graph = Families.graph(name);
    assertThat(neighbours(graph, graph.vertex(vertex)).stream().map(graph::label))
        .containsExactlyInAnyOrder(expected.split(" "));
  }

  @Test
  void permutationsAreInLexicographicOrderUpToTheLargest() {
    Network even = Families.graph("alternating:5");
    assertThat(LongStream.range(0, 60).mapToObj(even::label).toList()).isSorted();
    Network largest = Families.graph("pancake:12");
    assertThat(largest.vertex("cba987654321")).isEqualTo(479_001_599);
    assertThat(largest.neighbour(0, 10)).isEqualTo(largest.lastVertex());
  }

  @ParameterizedTest
  @CsvSource({"star:4, 7", "star:4, 1123", "star:4, 1235", "star:4, 4fff", "alternating:4, 2134"})
  void refusesWhatIsNoVertex(String name, String vertex) {
    assertThatThrownBy(() -> Families.graph(name).vertex(vertex))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("permutations of 1234");
  }

  @Test
  void aCirculantHasOneNameAndNoRadiusIfDisconnected() {
    assertThat(Families.graph("circulant:10,8,4,2").name()).isEqualTo("circulant:10,2,4");
    assertThat(Families.graph("circulant:10,2,4").knownRadius()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "star:13 | 2 to 12",
        "alternating:2 | 3 to 12",
        "folded:1 | 2 to 63",
        "circulant:8 | circulant:N,J",
        "circulant:8,8 | 1 to 7",
        "line:net.gml | write line:GRAPH",
        "line:nothing:4 | unknown graph family",
        "line:complete:1 | no vertices",
        "line:complete:400 | past the limit",
        "line:folded:63 | past the limit"
      })
  void refusesWhatDoesNotExistOrFit(String name, String words) {
    assertThatThrownBy(() -> Families.graph(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
