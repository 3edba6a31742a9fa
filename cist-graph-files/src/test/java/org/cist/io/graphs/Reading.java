package org.cist.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.Network;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/** What the reader makes of some bytes, in a form that tests can compare. */
record Reading(List<Network> graphs, List<String> notes) {
  static Reading of(String text) {
    return of(text.getBytes(UTF_8));
  }

  static Reading of(byte[] bytes) {
    return of(new ByteArrayInputStream(bytes), null);
  }

  static Reading of(InputStream in, @Nullable GraphFormat format, String... columns) {
    List<Network> graphs = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    try (GraphReader reader = GraphReader.open(in, "f", format, notes::add)) {
      if (columns.length > 0) {
        reader.columns(columns[0], columns[1]);
      }
      for (Optional<Network> next = reader.next(); next.isPresent(); next = reader.next()) {
        graphs.add(next.get());
      }
    }
    return new Reading(graphs, notes);
  }

  /** A table cell's text, in which a pilcrow is a line break and a guillemet a tab. */
  static String lines(String cell) {
    return cell.replace('¶', '\n').replace('»', '\t');
  }

  /** The one graph, as {@link #sketch(Network)} gives it. */
  String sketch() {
    assertThat(graphs).hasSize(1);
    return sketch(graphs.get(0));
  }

  /** The edges and the vertices without edges, sorted, as in "a~b a~c d". */
  static String sketch(Network graph) {
    List<String> parts = new ArrayList<>();
    for (int v = 0; v < graph.order(); v++) {
      if (graph.degree(v) == 0) {
        parts.add(graph.label(v));
      }
      for (int port = 0; port < graph.degree(v); port++) {
        if (v < graph.neighbour(v, port)) {
          parts.add(edge(graph.label(v), graph.label(graph.neighbour(v, port))));
        }
      }
    }
    return parts.stream().sorted().collect(Collectors.joining(" "));
  }

  static <V, E> String sketch(Graph<V, E> graph, Function<V, String> name) {
    return Stream.concat(
            graph.vertexSet().stream().filter(v -> graph.degreeOf(v) == 0).map(name),
            graph.edgeSet().stream()
                .map(
                    e ->
                        edge(
                            name.apply(graph.getEdgeSource(e)),
                            name.apply(graph.getEdgeTarget(e)))))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private static String edge(String a, String b) {
    return a.compareTo(b) < 0 ? a + "~" + b : b + "~" + a;
  }
}
