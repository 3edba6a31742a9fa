package org.cist.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.testing.SmallGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Graph6BatchTest {
  private static GraphReader open(String text) {
    return GraphReader.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "in", null, note -> {});
  }

  private static String graph6(Network graph) {
    StringBuilder bits = new StringBuilder();
    for (int v = 0; v < graph.order(); v++) {
      for (int u = 0; u < v; u++) {
        bits.append(graph.adjacent(u, v) ? '1' : '0');
      }
    }
    StringBuilder line = new StringBuilder().append((char) (63 + graph.order()));
    for (int i = 0; i < bits.length(); i += 6) {
      line.append((char) (63 + Integer.parseInt((bits + "00000").substring(i, i + 6), 2)));
    }
    return line.toString();
  }

  /** Each graph as its name, its edges and its line. */
  private static List<String> read(String text) {
    List<String> graphs = new ArrayList<>();
    try (GraphReader reader = open(text).keepingLines()) {
      while (true) {
        Optional<Graph6Batch> batch = reader.nextBatch();
        for (int i = 0; i < batch.map(Graph6Batch::size).orElse(0); i++) {
          Network graph = batch.get().network(i);
          graphs.add(graph.name() + " " + graph6(graph) + " " + batch.get().line(i));
        }
        if (batch.isEmpty()) {
          Optional<Network> graph = reader.next();
          if (graph.isEmpty()) {
            return graphs;
          }
          graphs.add(
              graph.get().name() + " " + graph6(graph.get()) + " " + reader.line().orElseThrow());
        }
      }
    }
  }

  @Test
  void batchesAndSingleGraphsGiveEachLineOnceAndInOrder() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(">>graph6<<");
    List<String> expected = new ArrayList<>();
    for (int line = 1; line <= 3000; line++) {
      String graph = graph6(SmallGraphs.random(1 + random.nextInt(34), 0.5, random));
      boolean sparse = line % 100 == 0;
      text.append(sparse ? ":Fa@x^" : graph)
          .append(line % 7 == 0 ? "\r\n" : line % 50 == 1 ? " \n" : "\n");
      expected.add("in:" + line + " " + (sparse ? "Fw??G :Fa@x^" : graph + " " + graph));
    }
    assertThat(read(text.toString().strip())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"D~", "D~{?", "D~~", "D~!"})
  void aDamagedLineIsLeftForTheParserToRefuse(String line) {
    assertThatThrownBy(() -> read("C~\nC~\nC~\n" + line + "\nC~\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 4");
  }
}
