package org.cist.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.JGraphTViews;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.io.graphs.GraphReader;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.ExportException;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.csv.CSVExporter;
import org.jgrapht.nio.csv.CSVFormat;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphWriterTest {
  private static final List<String> NAMES =
      List.of("say \"hi\"", "a, b", "Zürich", "<&amp;>", "c:\\d", "#1", "\uD83C\uDF33", "x;y|z");

  private final List<String> notes = new ArrayList<>();

  /** A path through the first names, and the last few without edges. */
  private static Network path(List<String> names, int isolated) {
    StoredNetwork.Builder builder = StoredNetwork.builder("g");
    for (int v = 1; v < names.size() - isolated; v++) {
      builder.edge(v - 1, v);
    }
    return builder.build(names);
  }

  private static Network hard() {
    List<String> names = new ArrayList<>(NAMES);
    names.addAll(List.of("two\nlines", "alone"));
    return path(names, 1);
  }

  private String text(GraphWriter writer, Network network) throws IOException {
    StringWriter out = new StringWriter();
    writer.write(network, out, notes::add);
    return out.toString();
  }

  private static Network read(String text) {
    try (GraphReader reader =
        GraphReader.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", null, note -> {})) {
      return reader.next().orElseThrow();
    }
  }

  /** Each vertex and each edge, as a set of names. */
  private static Set<Set<String>> parts(Network graph) {
    Set<Set<String>> parts = new HashSet<>();
    for (int v = 0; v < graph.order(); v++) {
      parts.add(Set.of(graph.label(v)));
      for (int port = 0; port < graph.degree(v); port++) {
        parts.add(Set.of(graph.label(v), graph.label(graph.neighbour(v, port))));
      }
    }
    return parts;
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPHML", "GML", "DOT"})
  void namesAndIsolatedVerticesComeBack(GraphWriter writer) throws IOException {
    assertThat(parts(read(text(writer, hard())))).isEqualTo(parts(hard()));
    assertThat(notes).isEmpty();
  }

  @Test
  void jsonKeepsNamesAndIsolatedVertices() throws IOException {
    Set<Set<String>> parts = new HashSet<>();
    try (JsonParser json = new JsonFactory().createParser(text(GraphWriter.JSON, hard()))) {
      while (json.nextToken() != null) {
        if (json.getText().equals("id")) {
          parts.add(Set.of(json.nextTextValue()));
        } else if (json.getText().equals("source")) {
          String source = json.nextTextValue();
          assertThat(json.nextFieldName()).isEqualTo("target");
          parts.add(Set.of(source, json.nextTextValue()));
        }
      }
    }
    assertThat(parts).isEqualTo(parts(hard()));
  }

  @Test
  void csvKeepsNamesAsText() throws IOException {
    assertThat(parts(read(text(GraphWriter.CSV, path(NAMES, 0))))).isEqualTo(parts(path(NAMES, 0)));
    assertThat(notes).isEmpty();
    assertThat(text(GraphWriter.CSV, path(List.of("=1+1", "a b", "-5"), 0)))
        .isEqualTo("source,target\n\"'=1+1\",\"a b\"\n\"a b\",\"-5\"\n");
    assertThat(notes).singleElement().asString().contains("apostrophe", "'=1+1");
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPHML", "GML", "DOT", "CSV", "JSON"})
  void anyNameComesBackOrIsRefused(GraphWriter writer) throws IOException {
    List<String> held =
        List.of("source", "target", "=A1", "'=A1", "R&D", "a\\b", "graph", "p", "%x", "12.0");
    List<String> doubtful =
        List.of(
            "",
            " a",
            "a ",
            "-",
            "a\nb",
            "a\rb",
            "a\tb",
            "a\u00a0b",
            "a\u200bb",
            "e\u0301",
            "a\\",
            "a\\\"b",
            "\ud800",
            "1.0",
            "Total");
    for (String name : Stream.concat(held.stream(), doubtful.stream()).toList()) {
      Network graph = path(List.of("1", "2", "3", name, "4"), 0);
      StringWriter out = new StringWriter();
      try {
        writer.write(graph, out, notes::add);
      } catch (InputException refusal) {
        assertThat(writer).as(name).isNotEqualTo(GraphWriter.JSON);
        assertThat(doubtful).contains(name);
        assertThat(out.toString()).isEmpty();
        continue;
      }
      assertThat(parts(read(out.toString()))).as("%s", out).isEqualTo(parts(graph));
    }
  }

  @Test
  void ampersandsAndQuotesAreWrittenAsIgraphReadsThem() throws IOException {
    Network graph = path(List.of("R&D \"2\"", "b"), 0);
    assertThat(text(GraphWriter.GML, graph)).contains("label \"R&amp;D &quot;2&quot;\"");
    assertThat(text(GraphWriter.GRAPHML, graph))
        .contains("attr.name=\"name\"", "<data key=\"name\">R&amp;D &quot;2&quot;</data>");
  }

  @Test
  void whatAFormatCannotHoldIsRefusedOrNoted() throws IOException {
    assertRefused(GraphWriter.CSV, hard(), "'alone' has no edge");
    assertRefused(GraphWriter.CSV, path(List.of("a", "source", "target"), 0), "not be read back");
    assertRefused(GraphWriter.DOT, path(List.of("a", "c:\\"), 0), "backslash");
    assertRefused(GraphWriter.GRAPHML, path(List.of("a", "\u0001"), 0), "XML forbids");
    assertRefused(GraphWriter.GML, path(List.of("Aa", "BB", "c", "BB"), 0), "named 'BB'");
    assertRefused(GraphWriter.GRAPH6, StoredNetwork.builder("g").build(70_000), "choose sparse6");
    assertThat(text(GraphWriter.GRAPH6, path(List.of("1", "2"), 0))).isEqualTo("A_\n");
    assertThat(notes).singleElement().asString().contains("no names", "'1' is 0");
  }

  private void assertRefused(GraphWriter writer, Network network, String cause) {
    StringWriter out = new StringWriter();
    assertThatThrownBy(() -> writer.write(network, out, notes::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void linesComeBackAndEqualThoseOfJGraphT() throws IOException {
    Random random = new Random(1);
    // Powers of two pad sparse6 in a special way, and 63 is where the size gets longer.
    for (int order : new int[] {1, 2, 3, 4, 5, 8, 9, 16, 17, 32, 62, 63, 64, 65}) {
      for (int trial = 0; trial < (order <= 17 ? 30 : 2); trial++) {
        StoredNetwork.Builder builder = StoredNetwork.builder("g");
        for (int edges = random.nextInt(2 * order); edges > 0; edges--) {
          builder.edge(random.nextInt(order), random.nextInt(order));
        }
        Network graph = builder.build(order);
        if (order > 1) {
          assertThat(text(GraphWriter.GRAPH6, graph).strip()).isEqualTo(graph6OfJGraphT(graph));
        }
        String sparse = text(GraphWriter.SPARSE6, graph);
        assertThat(parts(read(sparse))).as(sparse).isEqualTo(parts(graph));
        assertThat(parts(read(GraphWriter.line(graph)))).isEqualTo(parts(graph));
      }
    }
    assertThat(notes).isEmpty();
  }

  @Test
  void sparse6AsNautyWritesIt() throws IOException {
    Network example =
        StoredNetwork.builder("g").edge(0, 1).edge(0, 2).edge(1, 2).edge(5, 6).build(7);
    assertThat(text(GraphWriter.SPARSE6, example)).isEqualTo(":Fa@x^\n");
    Network padded = StoredNetwork.builder("g").edge(0, 2).edge(1, 2).build(4);
    assertThat(text(GraphWriter.SPARSE6, padded)).isEqualTo(":CoJ\n");
    Network large =
        read(GraphWriter.line(StoredNetwork.builder("g").edge(7, 258_047).build(258_048)));
    assertThat(large.order()).isEqualTo(258_048);
    assertThat(large.adjacent(7, 258_047)).isTrue();
  }

  @Test
  void eachEdgeOfACertificateHasItsTree() throws IOException {
    Cist cist =
        Verifier.verify(
            Families.graph("complete:4"), List.of(Tree.of(0, 0, 0, 1), Tree.of(3, 2, 2, 2)));
    Map<GraphWriter, String> expected =
        Map.of(
            GraphWriter.CSV, "source,target,tree\n0,1,1\n0,2,1\n1,3,1\n3,0,2\n2,1,2\n2,3,2\n",
            GraphWriter.GRAPHML, "<edge source=\"3\" target=\"0\"><data key=\"tree\">2</data>",
            GraphWriter.GML, "edge [ source 3 target 0 tree 2 ]",
            GraphWriter.DOT, "\"3\" -- \"0\" [tree=2];",
            GraphWriter.JSON, "{\"source\":3,\"target\":0,\"tree\":2}",
            GraphWriter.GRAPH6, "Cq\nCL\n");
    for (Map.Entry<GraphWriter, String> each : expected.entrySet()) {
      StringWriter out = new StringWriter();
      each.getKey().write(cist, out, notes::add);
      assertThat(out.toString()).contains(each.getValue());
    }
  }

  private static String exported(GraphExporter<Integer, DefaultEdge> exporter, Network network) {
    Graph<Integer, DefaultEdge> graph = JGraphTViews.graph(network);
    StringWriter out = new StringWriter();
    exporter.exportGraph(graph, out);
    return out.toString();
  }

  private static String graph6OfJGraphT(Network network) {
    return exported(new Graph6Sparse6Exporter<>(Graph6Sparse6Exporter.Format.GRAPH6), network)
        .strip();
  }

  /** The reasons that docs/command-line.md gives for not using the exporters. */
  @Test
  void exportersOfJGraphTChangeOrLoseWhatPeopleHave() {
    Network graph = path(List.of("Zürich", "=1+1", "\"alone\""), 1);
    GmlExporter<Integer, DefaultEdge> gml = new GmlExporter<>();
    gml.setParameter(GmlExporter.Parameter.EXPORT_VERTEX_LABELS, true);
    gml.setVertexAttributeProvider(
        v -> Map.of("label", DefaultAttribute.createAttribute(graph.label(v))));
    assertThat(exported(gml, graph)).contains("label \"\"alone\"\"");
    assertThat(graph6OfJGraphT(Families.graph("complete:1"))).isEqualTo("@?");
    assertThatThrownBy(() -> exported(new DOTExporter<>(v -> graph.label(v)), graph))
        .isInstanceOf(ExportException.class);
    assertThat(exported(new CSVExporter<>(v -> graph.label(v), CSVFormat.EDGE_LIST, ','), graph))
        .isEqualToIgnoringNewLines("Zürich,=1+1");
  }
}
