package org.cist.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cist.families.LiteratureNetworksTest.assertEdges;
import static org.cist.families.LiteratureNetworksTest.assertSound;

import java.util.List;
import java.util.Optional;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cartesian:complete:5+cycle:10 | | 50 | 150
          cartesian:kneser:5,2+path:3+path:1 | | 30 | 65
          power:3,cartesian:cycle:20+path:2 | | 40 | 220
          line:cartesian:path:2+cycle:3 | | 9 | 18
          cartesian:line:path:3+cycle:3 | | 6 | 9
          cartesian:(line:cartesian:path:2+cycle:3)+path:2 | | 18 | 45
          CARTESIAN:(Cycle:03)+((path:2)) | cartesian:cycle:3+path:2 | 6 | 9
          power:2,(power:2,cycle:20) | power:2,power:2,cycle:20 | 20 | 80
          """)
  void nestsAndHasOneName(String text, String written, int order, int size) {
    Network graph = Families.graph(text);
    assertThat(graph.name()).isEqualTo(written == null ? text : written);
    assertThat(graph.order()).isEqualTo(order);
    assertThat(graph.edgeCount()).isEqualTo(size);
    assertSound(graph);
  }

  @Test
  void aProductIsNumberedRowByRow() {
    Network graph = Families.graph("cartesian:preferential:7,2+path:4");
    Network rows = graph.factors().get(0);
    assertThat(graph.factors()).extracting(Network::order).containsExactly(7, 4);
    assertEdges(
        graph,
        (u, v) -> u / 4 == v / 4 ? u - v == 1 : u % 4 == v % 4 && rows.adjacent(u / 4, v / 4));
    assertThat(graph.label(5 * 4 + 2)).isEqualTo("(5,2)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"preferential:70,1", "circulant:16,2", "kautz:2,3", "path:1"})
  void aPowerJoinsWhatIsNear(String name) {
    var paths = new FloydWarshallShortestPaths<>(JGraphTViews.graph(Families.graph(name)));
    for (int reach : new int[] {1, 2, 3, 99}) {
      Network power = Families.graph("power:" + reach + "," + name);
      assertEdges(power, (u, v) -> paths.getPathWeight(u, v) <= reach);
      assertSound(power);
    }
  }

  @Test
  void anOperandMayBeTheCallersOwnGraph() {
    Network own = StoredNetwork.builder("a+b/c.txt").edge(0, 1).build(List.of("Oslo", "Bern"));
    String name = "cartesian:(a+b/c.txt)+cycle:3";
    Network graph =
        Families.graph(name, text -> Optional.of(own).filter(g -> g.name().equals(text)));
    assertThat(graph.name()).isEqualTo(name);
    assertThat(graph.adjacent(graph.vertex("(Oslo,2)"), graph.vertex("(Bern,2)"))).isTrue();
    assertThatThrownBy(() -> Families.graph(name)).hasMessageContaining("no graph 'a+b/c.txt'");
  }

  @Test
  void onlyPlainNamesHaveANotation() {
    assertThat(Families.notation("power:2,cartesian:line:complete:4+cycle:5"))
        .hasValue("(L(K_{4}) \\times C_{5})^{2}");
    assertThat(Families.notation("cartesian:net.gml+cycle:5")).isEmpty();
    assertThat(Families.notation("line:complete:$.txt")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cartesian:cycle:3 | needs two or more graphs; write cartesian:GRAPH+GRAPH
          cartesian:cartesian:path:2+path:2+path:2 | with parentheses round an operand
          cartesian:cycle:3+ | an operand is empty; write cartesian:GRAPH+GRAPH
          line:() | an operand is empty; write line:GRAPH
          cartesian:(cycle:3+path:2 | do not match; write cartesian:GRAPH+GRAPH
          line:cycle:3) | do not match; write line:GRAPH
          power:cycle:5 | write power:R,GRAPH
          power:0,cycle:5 | power:R,GRAPH, which takes 1 to
          cartesian:complete:2000+complete:2000 | edges is past the limit
          cartesian:folded:63+folded:63 | past the limit
          cartesian:line:complete:300+cycle:1000 | 44,850,000 vertices is past the limit
          line:line:complete:300 | line:line:complete:300: 13,365,300 vertices is past the limit
          line:debruijn:40,3 | past the limit
          power:100000,cycle:1000000 | past the limit
          power:2,complete:5000000 | past the limit
          """)
  void refusesWhatIsMalformedOrTooLarge(String name, String words) {
    assertThatThrownBy(() -> Families.graph(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void anUnknownOperandDoesNotBlameThisModule() {
    assertThatThrownBy(() -> Families.graph("line:nothing:4"))
        .hasMessageContaining("'nothing:4'")
        .hasMessageNotContaining("cist-families");
  }

  @Test
  void refusesDeepNesting() {
    for (String name :
        List.of(
            "line:".repeat(9000) + "cycle:3",
            "line:" + "(".repeat(9000) + "cycle:3" + ")".repeat(9000))) {
      assertThatThrownBy(() -> Families.graph(name)).hasMessageContaining("at most 100 deep");
    }
  }
}
