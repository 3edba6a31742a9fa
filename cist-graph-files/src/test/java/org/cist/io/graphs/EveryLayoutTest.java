package org.cist.io.graphs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.Mutations;
import org.cist.core.testing.SmallGraphs;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** With no format given, a file gives the graphs that were written or a refusal, never others. */
class EveryLayoutTest {
  private static final int TRIALS = Integer.getInteger("cist.layouts", 60);

  @ParameterizedTest
  @MethodSource("org.cist.io.graphs.Habit#all")
  void aFileGivesItsGraphsOrARefusalThatLeadsToThem(Habit habit) {
    Random random = new Random(habit.name().hashCode());
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Network> graphs = new ArrayList<>();
      int count = habit.between() == null || random.nextBoolean() ? 1 : 2 + random.nextInt(2);
      while (graphs.size() < count) {
        int order = 3 + random.nextInt(trial % 6 == 0 ? 24 : 5);
        Network graph = SmallGraphs.random(order, 0.25 + 0.75 * random.nextDouble(), random);
        boolean isolated = IntStream.range(0, order).anyMatch(v -> graph.degree(v) == 0);
        if (graph.edgeCount().signum() > 0 && !(isolated && habit.edgesOnly())) {
          graphs.add(graph);
        }
      }
      String text =
          graphs.stream()
              .map(habit.writer())
              .collect(Collectors.joining(String.valueOf(habit.between())));
      List<String> expected = graphs.stream().map(g -> sketch(g, habit.naming())).toList();
      try {
        assertThat(read(text, null)).as(text).isEqualTo(expected);
      } catch (InputException refusal) {
        refused++;
        assertThat(follow(text, refusal.getMessage(), habit.format()))
            .as("%s%n%s", text, refusal)
            .isIn(expected, List.of());
      }
    }
    assertThat(refused).isLessThan(habit.format() == GraphFormat.LGL ? TRIALS + 1 : TRIALS / 2);
  }

  /** Reads as a user does who knows the format. Nothing, if the remedy is to edit the file. */
  private static List<String> follow(String text, String message, GraphFormat format) {
    Matcher option =
        Pattern.compile("format " + format.id() + "( columns (\\d),(\\d))?").matcher(message);
    if (!option.find()) {
      assertThat(message).as(text).doesNotContain("the one that is meant");
      return List.of();
    }
    try {
      return option.group(1) == null
          ? read(text, format)
          : read(text, format, option.group(2), option.group(3));
    } catch (InputException again) {
      assertThat(format).as("%s%n%s", text, again).isEqualTo(GraphFormat.EDGE_LIST);
      return List.of();
    }
  }

  @ParameterizedTest
  @EnumSource
  void graph6AndSparse6AreNeverRefused(Graph6Sparse6Exporter.Format format) {
    Random random = new Random(17);
    for (int trial = 0; trial < TRIALS; trial++) {
      StringWriter text = new StringWriter();
      List<String> expected = new ArrayList<>();
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        Network graph =
            SmallGraphs.random(
                2 + random.nextInt(trial % 2 == 0 ? 100 : 12), random.nextDouble() / 2, random);
        Graph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        for (int v = 0; v < graph.order(); v++) {
          copy.addVertex(v);
          for (int u = 0; u < v; u++) {
            if (graph.adjacent(u, v)) {
              copy.addEdge(u, v);
            }
          }
        }
        new Graph6Sparse6Exporter<Integer, DefaultEdge>(format).exportGraph(copy, text);
        text.write('\n');
        expected.add(Reading.sketch(graph));
      }
      assertThat(read(text.toString(), null)).as("%s", text).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      textBlock =
          """
          5 5¶2 5¶1 3¶2 4¶3 5¶1 4 ⇒ metis ⇒ 1~2 1~5 2~3 3~4 4~5
          1 2 3 4¶2 1 3 4¶3 1 2 4¶4 1 2 3 ⇒ adjlist ⇒ 1~2 1~3 1~4 2~3 2~4 3~4
          1 2 3 4¶2 1 3 4¶3 1 2 4¶4 1 2 3 ⇒ edgelist ⇒ 1~2 1~3 1~4
          2 3 4¶1 3 4¶1 2 4¶1 2 3 ⇒ neighbours1 ⇒ 1~2 1~3 1~4 2~3 2~4 3~4
          1 2 3¶0 2 3¶0 1 3¶0 1 2 ⇒ neighbours0 ⇒ 0~1 0~2 0~3 1~2 1~3 2~3
          0 7 0¶7 0 2¶0 2 0 ⇒ matrix ⇒ 0~1 1~2
          0 1 1¶0 0 1¶0 0 0 ⇒ matrix ⇒ 0~1 0~2 1~2
          1: 2 3¶2: 3 ⇒ adjlist ⇒ 1~2 1~3 2~3
          Title¶a b c¶b a¶c a ⇒ adjlist ⇒ Title a~b a~c
          {'a': ['x'], 'b': ['x']} ⇒ literal ⇒ a~x b~x
          c a¶c b ⇒ edgelist ⇒ a~c b~c
          """)
  void theFormatThatARefusalNamesGivesThatReading(String table, String format, String sketch) {
    String text = Reading.lines(table);
    Throwable refusal = catchThrowable(() -> Reading.of(text));
    assertThat(refusal).isInstanceOf(InputException.class);
    assertThat(follow(text, refusal.getMessage(), GraphFormat.named(format)))
        .containsExactly(sketch);
  }

  @Test
  void aDamagedMetisFileIsToldWhatMetisLacks() {
    assertThatThrownBy(() -> Reading.of("4 6\n2 3 4\n1 3\n1 2 4\n1 3\n"))
        .hasMessageContaining("METIS")
        .hasMessageContaining("declares 6 edges, but has 5");
  }

  @Test
  void planarCodeSurvivesDamageAndNeedsNoHeaderIfAskedFor() {
    String graph = "\4\2\3\4\0\3\1\0\1\2\4\0\1\3\0";
    assertThat(read(graph, GraphFormat.PLANAR_CODE)).containsExactly("1~2 1~3 1~4 2~3 3~4");
    String file = ">>planar_code<<" + graph;
    for (int length = 14; length < file.length(); length++) {
      String cut = file.substring(0, length);
      assertThatThrownBy(() -> read(cut, null)).isInstanceOf(InputException.class);
    }
    Random random = new Random(4);
    for (int trial = 0; trial < 1_500; trial++) {
      byte[] mutant = Mutations.of(file.getBytes(ISO_8859_1), random);
      Throwable thrown = catchThrowable(() -> Reading.of(mutant));
      assertThat(thrown == null || thrown instanceof InputException).as("%s", thrown).isTrue();
    }
  }

  private static List<String> read(String text, GraphFormat format, String... columns) {
    return Reading.of(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), format, columns)
        .graphs()
        .stream()
        .map(Reading::sketch)
        .toList();
  }

  private static String sketch(Network graph, IntFunction<String> naming) {
    StoredNetwork.Builder named = StoredNetwork.builder("expected");
    for (int v = 0; v < graph.order(); v++) {
      for (int port = 0; port < graph.degree(v); port++) {
        named.edge(v, (int) graph.neighbour(v, port));
      }
    }
    return Reading.sketch(named.build(IntStream.range(0, graph.order()).mapToObj(naming).toList()));
  }
}
