package org.cist.families;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorNamesTest {
  private static final Map<String, List<String>> CLIQUES =
      Map.of(
          "a", List.of("x", "x,y", "w"),
          "b", List.of("z", "y,z", "q"),
          "quotes", List.of("x", "x,y", "\"x,y\""),
          "dashes", List.of("a-b", "a-b)-(c-d", "c-d)-(e-f", "e-f"),
          "twins", List.of("x", "x", "x#0", "y"));

  private static Network graph(String name) {
    return Families.graph(
        name, text -> Optional.ofNullable(CLIQUES.get(text)).map(names -> clique(text, names)));
  }

  private static Network clique(String name, List<String> names) {
    StoredNetwork.Builder builder = StoredNetwork.builder(name);
    for (int v = 0; v < names.size(); v++) {
      for (int u = 0; u < v; u++) {
        builder.edge(u, v);
      }
    }
    return builder.build(names);
  }

  private static List<String> names(Network graph) {
    return IntStream.range(0, graph.order()).mapToObj(graph::label).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cartesian:a+b",
        "cartesian:quotes+b",
        "cartesian:a+b+a+b",
        "cartesian:(cartesian:a+b)+b",
        "cartesian:twins+path:2",
        "line:dashes",
        "line:line:dashes",
        "line:twins",
        "line:cartesian:a+b",
        "power:2,cartesian:a+b",
        "power:2,twins",
        "cartesian:(power:2,twins)+path:2"
      })
  void eachNameFindsItsOwnVertex(String name) {
    Network graph = graph(name);
    assertThat(names(graph)).doesNotHaveDuplicates();
    for (int v = 0; v < graph.order(); v++) {
      assertThat(graph.vertex(graph.label(v))).isEqualTo(v);
    }
  }

  @Test
  void onlyNamesThatWouldMeetAreQuoted() {
    assertThat(names(graph("cartesian:a+b")))
        .containsExactly(
            "(x,z)",
            "(x,\"y,z\")",
            "(x,q)",
            "(\"x,y\",z)",
            "(x,y,y,z)",
            "(x,y,q)",
            "(w,z)",
            "(w,y,z)",
            "(w,q)");
    assertThat(names(graph("line:a"))).containsExactly("x-x,y", "x-w", "x,y-w");
    assertThat(names(graph("power:2,a"))).isEqualTo(CLIQUES.get("a"));
  }
}
