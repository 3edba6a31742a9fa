package org.cist.io.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.generate.GnpRandomGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.csv.CSVExporter;
import org.jgrapht.nio.csv.CSVFormat;
import org.jgrapht.nio.csv.CSVImporter;
import org.jgrapht.nio.dimacs.DIMACSExporter;
import org.jgrapht.nio.dimacs.DIMACSImporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.gml.GmlImporter;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.jgrapht.nio.graph6.Graph6Sparse6Importer;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** JGraphT shares no code with these parsers, so its exporters and importers can judge them. */
class JGraphTOracleTest {
  private static Graph<Integer, DefaultEdge> empty(int firstVertex) {
    return new SimpleGraph<>(
        SupplierUtil.createIntegerSupplier(firstVertex), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
  }

  private static void assertReadsExports(
      GraphExporter<Integer, DefaultEdge> exporter, int firstVertex, boolean keepsIsolated) {
    Random random = new Random(1);
    // Powers of two pad sparse6 in a special way, and 63 is where the size gets longer.
    for (int order : new int[] {2, 3, 4, 5, 8, 9, 16, 17, 32, 62, 63, 64, 65}) {
      for (int trial = 0; trial < (order <= 17 ? 12 : 2); trial++) {
        Graph<Integer, DefaultEdge> graph = empty(firstVertex);
        double density = keepsIsolated ? random.nextDouble() * 0.6 : 0.8;
        new GnpRandomGraphGenerator<Integer, DefaultEdge>(order, density, random, false)
            .generateGraph(graph);
        if (keepsIsolated || graph.vertexSet().stream().allMatch(v -> graph.degreeOf(v) > 1)) {
          StringWriter out = new StringWriter();
          exporter.exportGraph(graph, out);
          assertThat(Reading.of(out.toString()).sketch())
              .as(out.toString())
              .isEqualTo(Reading.sketch(graph, String::valueOf));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsItsGraph6AndSparse6(Graph6Sparse6Exporter.Format format) {
    assertReadsExports(new Graph6Sparse6Exporter<>(format), 0, true);
  }

  @Test
  void readsItsOtherExports() {
    assertReadsExports(new DIMACSExporter<>(String::valueOf), 1, true);
    assertReadsExports(new GmlExporter<>(String::valueOf), 1, true);
    assertReadsExports(new GraphMLExporter<>(String::valueOf), 1, true);
    assertReadsExports(new DOTExporter<>(String::valueOf), 1, true);
    assertReadsExports(new CSVExporter<>(String::valueOf, CSVFormat.EDGE_LIST, ';'), 1, false);
  }

  private static String imported(
      GraphImporter<Integer, DefaultEdge> importer, int firstVertex, String text) {
    Graph<Integer, DefaultEdge> graph = empty(firstVertex);
    importer.importGraph(graph, new StringReader(text));
    return Reading.sketch(graph, String::valueOf);
  }

  @Test
  void itsImportersAgreeOnTheSamples() {
    for (Sample sample : List.of(Sample.GRAPH6, Sample.SPARSE6)) {
      assertThat(imported(new Graph6Sparse6Importer<>(), 0, sample.text)).isEqualTo(sample.sketch);
    }
    assertThat(imported(new DIMACSImporter<>(), 1, Sample.DIMACS.text))
        .isEqualTo(Sample.DIMACS.sketch);
    assertThat(imported(new GraphMLImporter<>(), 1, Sample.GRAPHML.text))
        .isEqualTo(Sample.DIMACS.sketch);
  }

  /** The reasons that docs/formats.md gives for not using the importers. */
  @Test
  void itsImportersLoseOrRefuseWhatPeopleWrite() {
    assertThat(imported(new Graph6Sparse6Importer<>(), 0, "A_\nBw\n")).isEqualTo("0~1");
    assertThat(imported(new DIMACSImporter<>(), 1, "p edge 3 2\ne 1 2\n e 2 3\n"))
        .isEqualTo("1~2 3");
    assertThat(imported(new DIMACSImporter<>(), 1, "p edge 3 2\ne 1 2\n")).isEqualTo("1~2 3");
    assertThat(
            imported(new GmlImporter<>(), 1, "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]"))
        .isEqualTo("1~2");
    assertThatThrownBy(() -> imported(new GmlImporter<>(), 1, "graph [ node [ id 1 x 1.5e+05 ] ]"))
        .isInstanceOf(ImportException.class);
    assertThat(imported(new DOTImporter<>(), 1, "graph { a -- b } graph { c -- d }"))
        .isEqualTo("1~2");
    assertThat(imported(new DOTImporter<>(), 1, "graph { subgraph s { a } subgraph s { b } -- c }"))
        .isEqualTo("1 2~3");
    assertThat(imported(new CSVImporter<>(CSVFormat.EDGE_LIST), 1, "source,target\na,b\n"))
        .isEqualTo("1~2 3~4");
    String hyperedge =
        "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph edgedefault='undirected'>"
            + "<node id='a'/><node id='b'/>"
            + "<hyperedge><endpoint node='a'/><endpoint node='b'/></hyperedge></graph></graphml>";
    assertThat(imported(new GraphMLImporter<>(), 1, hyperedge)).isEqualTo("1 2");
  }
}
