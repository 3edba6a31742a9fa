package org.cist.io.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.text.StringEscapeUtils;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DrawingTest {
  private static final List<String> NAMES =
      List.of(
          "<script>alert(1)</script>",
          "a\"b\\N\\",
          "\\input{x} 50% $_#&^~",
          "Łódź 東京",
          "x --> y; &amp;");

  /**
   * Two trees of K_5. Vertices 0 and 1 are inner in the first, 2 and 3 in the second, and 4 in
   * neither.
   */
  private static final Cist NAMED =
      Verifier.verify(
          complete(5).build(NAMES), List.of(Tree.of(0, 0, 0, 1, 0), Tree.of(3, 2, 2, 2, 2)));

  private static StoredNetwork.Builder complete(int order) {
    StoredNetwork.Builder builder = StoredNetwork.builder("K");
    IntStream.range(0, order).forEach(u -> IntStream.range(0, u).forEach(v -> builder.edge(u, v)));
    return builder;
  }

  /** In K_2k, tree i has the inner vertices 2i and 2i + 1. */
  private static Cist doubleStars(int k) {
    return Verifier.verify(
        complete(2 * k).build(2 * k),
        IntStream.range(0, k)
            .<Tree>mapToObj(
                i -> v -> v / 2 == i ? 2L * i : 2L * i + ((v + (v / 2 < i ? 1 : 0)) & 1))
            .toList());
  }

  private static List<Element> elements(Drawing drawing, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(drawing.render(DrawingFormat.SVG).getBytes(UTF_8)))
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  @Test
  void svgHoldsTheNamesAsTextAndALegend() throws Exception {
    assertThat(elements(Drawing.of(NAMED), "text"))
        .extracting(Element::getTextContent)
        .containsAll(NAMES)
        .contains("tree 2, diameter 3", "unused edge");
    assertThat(elements(Drawing.of(NAMED), "script")).isEmpty();
  }

  @Test
  void edgesAndInnerVerticesHaveTheColourOfTheirTree() {
    Picture picture = Drawing.of(NAMED).picture();
    Colour first = Colour.TREES.get(0);
    Colour second = Colour.TREES.get(1);
    assertThat(picture.nodes())
        .extracting(node -> node.symbol().rim())
        .containsExactly(first, first, second, second, Colour.INK);
    Map<Colour, Set<String>> edges =
        picture.edges().stream()
            .collect(
                Collectors.groupingBy(
                    edge -> edge.pen().colour(),
                    Collectors.mapping(edge -> edge.from() + "-" + edge.to(), Collectors.toSet())));
    assertThat(edges)
        .isEqualTo(
            Map.of(
                first,
                Set.of("0-1", "0-2", "1-3", "0-4"),
                second,
                Set.of("0-3", "1-2", "2-3", "2-4"),
                Colour.FAINT,
                Set.of("1-4", "3-4")));
  }

  @Test
  void treesDifferByDashAndShapeInEachFormat() throws Exception {
    Drawing eight = Drawing.of(doubleStars(8)).withoutLegend();
    assertThat(
            elements(eight, "path").stream()
                .map(path -> path.getAttribute("stroke-dasharray"))
                .distinct())
        .hasSize(8);
    assertThat(elements(eight, "polygon")).hasSize(14);
    assertThat(distinct(eight.render(DrawingFormat.TIKZ), "dash pattern=[^]]*")).hasSize(7);
    assertThat(distinct(eight.render(DrawingFormat.DOT), ", shape=\\w+")).hasSize(8);
    assertThat(distinct(Drawing.of(doubleStars(3)).render(DrawingFormat.DOT), "style=d\\w+"))
        .containsExactlyInAnyOrder("style=dashed", "style=dotted");
  }

  private static List<String> distinct(String text, String regex) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  @Test
  void binaryLabelsNeedNumbers() {
    assertThatThrownBy(() -> Drawing.of(NAMED).withLabels(Labels.BINARY))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("named by numbers");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 40})
  void aStarOfLongNamesHasNoOverlapAndIsRepeatable(int order) {
    StoredNetwork.Builder star = StoredNetwork.builder("star");
    IntStream.range(1, order).forEach(v -> star.edge(0, v));
    Cist cist =
        Verifier.verify(
            star.build(IntStream.range(0, order).mapToObj(v -> v + "x".repeat(2 * v)).toList()),
            List.<Tree>of(v -> 0));
    List<Box> boxes =
        Drawing.of(cist, View.LAYOUT, List.of(0)).picture().nodes().stream()
            .map(Picture.Node::box)
            .toList();
    assertThat(boxes).allMatch(box -> boxes.stream().filter(box::meets).count() == 1);
    assertThat(Drawing.of(cist).render(DrawingFormat.SVG))
        .isEqualTo(Drawing.of(cist).render(DrawingFormat.SVG));
  }

  @Test
  void tooManyTreesOrVerticesAreRefused() {
    Cist many = doubleStars(9);
    assertThatThrownBy(() -> Drawing.of(many))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("choose some");
    assertThat(Drawing.of(many, View.LAYOUT, List.of(8)).render(DrawingFormat.SVG))
        .contains("tree 9,");

    Cist large = Verifier.verify(complete(40).build(40), List.<Tree>of(v -> 0));
    assertThatThrownBy(() -> Drawing.of(large))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("780 edges");
  }

  @Test
  void graphvizShowsTheNames(@TempDir Path folder) throws Exception {
    Drawing.of(NAMED).write(folder.resolve("k.dot"));
    run(folder, "dot", "-Tsvg", "-O", "k.dot");
    String shown = StringEscapeUtils.unescapeXml(Files.readString(folder.resolve("k.dot.svg")));
    assertThat(shown).contains(NAMES);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 12})
  void graphvizKeepsTheWidth(int centimetres, @TempDir Path folder) throws Exception {
    Drawing drawing = Drawing.of(doubleStars(3)).withWidth(centimetres + "cm");
    for (Drawing each : List.of(drawing, drawing.withoutLegend())) {
      each.write(folder.resolve("k.dot"));
      // PostScript has the margins of PDF, and says its size in plain text.
      run(folder, "dot", "-Tps", "-o", "k.ps", "k.dot");
      Matcher box =
          Pattern.compile("%%PageBoundingBox: (\\d+) \\d+ (\\d+)")
              .matcher(Files.readString(folder.resolve("k.ps"), StandardCharsets.ISO_8859_1));
      assertThat(box.find()).isTrue();
      assertThat(box.group(1)).isEqualTo("0");
      assertThat(Double.parseDouble(box.group(2))).isCloseTo(centimetres * 72 / 2.54, within(2.0));
    }
  }

  @Test
  void tikzCompilesAloneAndAsAnInput(@TempDir Path folder) throws Exception {
    Drawing.of(NAMED).write(folder.resolve("alone.tex"));
    run(folder, "pdflatex", "-halt-on-error", "-no-shell-escape", "alone.tex");
    assertThat(folder.resolve("alone.log"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("(1 page");

    Drawing.of(Verifier.verify(complete(5).build(5), NAMED.trees()))
        .write(folder.resolve("figure.tex"));
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\r"
            + "esizebox{5cm}{!}{\\input{figure}}\\n"
            + "ewpage after\\end{document}");
    run(folder, "pdflatex", "-halt-on-error", "-no-shell-escape", "paper.tex");
    assertThat(folder.resolve("paper.log"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("(2 pages");
  }

  private static void run(Path folder, String... command) throws Exception {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new TestAbortedException(command[0] + " is not installed", e);
    }
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Assumptions.assumeFalse(output.contains(".sty' not found"), "a LaTeX package is not installed");
    assertThat(process.waitFor()).as(output).isZero();
  }
}
