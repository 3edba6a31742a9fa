package org.cist.families;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.jgrapht.GraphMetrics;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiteratureNetworksTest {
  /** The lists agree with each other and with the formula, and what is declared is true. */
  static void assertSound(Network graph) {
    long arcs = 0;
    for (int v = 0; v < graph.order(); v++) {
      arcs += graph.degree(v);
      for (int port = 0; port < graph.degree(v); port++) {
        long u = graph.neighbour(v, port);
        assertThat(u != v && graph.contains(u) && graph.adjacent(u, v)).isTrue();
      }
    }
    assertThat(graph.edgeCount().longValue() * 2).as(graph.name()).isEqualTo(arcs);
    assertThat(IntStream.range(0, graph.order()).mapToObj(graph::label).distinct().count())
        .isEqualTo(graph.order());
    assertThat(graph.vertex(graph.label(graph.lastVertex()))).isEqualTo(graph.lastVertex());
    for (LongUnaryOperator map : graph.automorphisms()) {
      assertEdges(graph, (u, v) -> graph.adjacent(map.applyAsLong(u), map.applyAsLong(v)));
    }
    graph
        .knownRadius()
        .ifPresent(r -> assertThat(GraphMetrics.getRadius(JGraphTViews.graph(graph))).isEqualTo(r));
  }

  static void assertEdges(Network graph, BiPredicate<Integer, Integer> expected) {
    for (int u = 0; u < graph.order(); u++) {
      int from = u;
      assertThat(IntStream.range(0, u).filter(v -> graph.adjacent(from, v)).toArray())
          .isEqualTo(IntStream.range(0, u).filter(v -> expected.test(from, v)).toArray());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cycle:7 | 7 | 7 | {2=7}
          path:6 | 6 | 5 | {1=2, 2=4}
          multipartite:12x10x8 | 30 | 296 | {18=12, 20=10, 22=8}
          hamming:3,4 | 64 | 288 | {9=64}
          kneser:7,3 | 35 | 70 | {4=35}
          kneser:8,2 | 28 | 210 | {15=28}
          debruijn:3,6 | 729 | 2181 | {4=3, 5=6, 6=720}
          kautz:3,4 | 108 | 318 | {5=12, 6=96}
          butterfly:3,4 | 324 | 972 | {6=324}
          shuffle:10 | 1024 | 5120 | {10=1024}
          balanced:4 | 256 | 1024 | {8=256}
          agn:5 | 60 | 120 | {4=60}
          bccc:5,2 | 375 | 1125 | {6=375}
          hsdc:4 | 64 | 128 | {4=64}
          dcell:2,6 | 1806 | 6321 | {7=1806}
          """)
  void hasItsKnownOrderSizeAndDegrees(String name, int order, int size, String degrees) {
    Network graph = Families.graph(name);
    assertThat(graph.name()).isEqualTo(name).startsWith(graph.family().orElseThrow() + ":");
    assertThat(graph.order()).isEqualTo(order);
    assertThat(graph.edgeCount()).isEqualTo(size);
    assertThat(
            IntStream.range(0, order)
                .boxed()
                .collect(groupingBy(v -> graph.degree(v), TreeMap::new, counting()))
                .toString())
        .isEqualTo(degrees);
    assertThat(GraphTests.isConnected(JGraphTViews.graph(graph))).isTrue();
    assertSound(graph);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cycle:3..4",
        "path:1..4",
        "multipartite:1..2x1..2x1..2",
        "hamming:1..2,2..3",
        "kneser:6..7,1..3",
        "debruijn:2..4,1..3",
        "debruijn:12,2",
        "kautz:2..4,1..3",
        "kautz:10,2",
        "butterfly:2..3,2..3",
        "shuffle:2",
        "shuffle:6",
        "balanced:1..3",
        "agn:3..4",
        "bccc:2..3,0..2",
        "hsdc:1..3",
        "dcell:0..2,2..3",
        "dcell:3,2"
      })
  void theFormulasHoldAtTheSmallestSizes(String names) {
    Families.expand(names).stream()
        .map(Families::graph)
        .forEach(LiteratureNetworksTest::assertSound);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hamming:4,2 | torus:4x4
          hamming:2,4 | line:bipartite:4x4
          multipartite:2x2x2 | line:complete:4
          multipartite:3x4 | bipartite:3x4
          kneser:6,1 | complete:6
          debruijn:5,1 | complete:5
          kautz:3,1 | complete:4
          kautz:2,2 | cartesian:cycle:3+path:2
          butterfly:2,2 | hamming:3,2
          shuffle:2 | cycle:4
          balanced:2 | circulant:16,1,7
          hsdc:2 | cycle:8
          hsdc:3 | bccc:2,2
          dcell:1,2 | cycle:6
          dcell:1,3 | agn:4
          cartesian:cycle:3+cycle:4 | torus:3x4
          power:3,cycle:11 | circulant:11,1,2,3
          line:path:6 | path:5
          """)
  void isIsomorphicTo(String one, String other) {
    assertThat(
            new VF2GraphIsomorphismInspector<>(
                    JGraphTViews.graph(Families.graph(one)),
                    JGraphTViews.graph(Families.graph(other)))
                .isomorphismExists())
        .isTrue();
  }

  /** The Petersen graph is the only cubic graph of 10 vertices and girth 5. */
  @Test
  void theKneserGraphOfPairsFromFiveIsPetersens() {
    var graph = JGraphTViews.graph(Families.graph("kneser:5,2"));
    assertThat(graph.vertexSet()).hasSize(10);
    assertThat(GraphTests.isCubic(graph)).isTrue();
    assertThat(GraphMetrics.getGirth(graph)).isEqualTo(5);
  }

  @Test
  void binaryWordsGiveTheHypercubeWithItsAddresses() {
    assertEdges(Families.graph("hamming:4,2"), (u, v) -> Integer.bitCount(u ^ v) == 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"debruijn:3,3", "kautz:3,3", "kautz:2,5"})
  void wordsAreAdjacentIfOneIsTheOtherShifted(String name) {
    Network graph = Families.graph(name);
    BiPredicate<Integer, Integer> shifts =
        (u, v) -> graph.label(v).startsWith(graph.label(u).substring(1));
    assertEdges(graph, (u, v) -> shifts.test(u, v) || shifts.test(v, u));
    assertThat(IntStream.range(0, graph.order()).mapToObj(graph::label).toList()).isSorted();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hamming:2,3 | 12 | 02 22 10 11
          hamming:2,11 | 10.0 | 0.0 1.0 2.0 3.0 4.0 5.0 6.0 7.0 8.0 9.0 10.1 10.2 10.3 10.4 10.5 10.6 10.7 10.8 10.9 10.10
          kneser:5,2 | {1,4} | {2,3} {2,5} {3,5}
          kautz:2,3 | 012 | 120 121 101 201
          butterfly:2,3 | (010,0) | (010,1) (011,1) (010,2) (110,2)
          shuffle:6 | 000000 | 000001 000010 111100 000100 001000 001100
          shuffle:6 | 000010 | 000011 000000 100010 100110 101010 101110
          balanced:2 | 00 | 10 30 11 31
          balanced:2 | 10 | 20 00 23 03
          agn:5 | 12345 | 23145 31245 21435 21543
          bccc:3,1 | (12,1) | (12,0) (02,1) (22,1)
          dcell:2,2 | (0,2,1) | (0,2,0) (0,1,1) (6,0,0)
          multipartite:1x2x1 | 0b10 | 0 3
          """)
  void verticesHaveTheirNames(String name, String vertex, String expected) {
    Network graph = Families.graph(name);
    long v = graph.vertex(vertex);
    assertThat(
            IntStream.range(0, graph.degree(v)).mapToObj(i -> graph.label(graph.neighbour(v, i))))
        .containsExactlyInAnyOrder(expected.split(" "));
  }

  @Test
  void aWordIsNotReadAsAnId() {
    assertThatThrownBy(() -> Families.graph("hamming:2,3").vertex("7"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("its names start with [00, 01, 02, 10, 11]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cycle:2 | cycle:N, which takes 3 to
          multipartite:5 | write multipartite:AxB
          hamming:3 | write hamming:D,Q
          kneser:5,3 | kneser:N,R, which takes 6 to
          dcell:1,2,3 | write dcell:K,N
          shuffle:5 | shuffle:N with N one of 2, 6, 10
          shuffle:22 | 46,137,344 edges is past the limit
          hamming:64,5000000 | over 10^15 vertices
          kneser:5000000,64 | over 10^15 vertices
          kneser:40,20 | 137,846,528,820 vertices is past the limit
          dcell:64,2 | over 10^15 vertices
          debruijn:5000000,1 | 12,499,997,500,000 edges is past the limit
          multipartite:5000000x5000000 | 10,000,000 vertices is past the limit
          """)
  void refusesWhatDoesNotExistOrFit(String name, String words) {
    assertThatThrownBy(() -> Families.graph(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
