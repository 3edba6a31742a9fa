package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.io.CertificateWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawAndReproduceTest {
  @TempDir private Path folder;

  private Path published(int n) {
    Path file = folder.resolve("f" + n + ".json");
    assertThat(Run.cist("build dualcube:" + n + " --method published -o", file).status()).isZero();
    return file;
  }

  private List<String> dot(Path certificate, String options) throws IOException {
    Path file = folder.resolve("picture.dot");
    Run run = Run.cist("draw " + options, certificate, "-o", file);
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readAllLines(file);
  }

  private static long edges(List<String> dot, String attribute) {
    return dot.stream().filter(line -> line.contains(" -- ") && line.contains(attribute)).count();
  }

  @Test
  void aDualCubeIsDrawnByClusters() throws IOException {
    List<String> dot = dot(published(5), "");
    assertThat(dot).filteredOn(line -> line.contains("subgraph")).hasSize(32);
    assertThat(Stream.of("", "#D55E00", "#0072B2").map(colour -> edges(dot, colour)))
        .containsExactly(1280L, 511L, 511L);
  }

  @Test
  void inAColumnTheClustersOfF4KeepTheirLabelsAndStubsJoinThem() throws IOException {
    Path file = folder.resolve("f4.json");
    assertThat(Run.cist("build dualcube:4 -o", file).status()).isZero();
    List<String> dot = dot(file, "--width 8.5cm --no-legend");
    assertThat(dot).anyMatch(line -> line.matches("  node .*fontsize=6.*"));
    // Vertex c << 6 | x << 3 | y has its cross-edge to the other c, as the legend's rule says.
    for (int v = 0; v < 64; v++) {
      String edge = "  " + v + " -- " + (v + 64) + " ";
      String stubs = dot.stream().filter(line -> line.startsWith(edge)).findFirst().orElseThrow();
      assertThat(stubs).contains(";");
      assertThat(panelAndLabel(dot, v)).isEqualTo("0:" + v / 8 + " " + v % 8);
      assertThat(panelAndLabel(dot, v + 64)).isEqualTo("1:" + v % 8 + " " + v / 8);
    }
    assertThat(Run.cist("draw --width 4cm", file, "-o", folder.resolve("f4.svg")).err())
        .contains("labels are left out");
  }

  private static String panelAndLabel(List<String> dot, int vertex) {
    return Stream.concat(
            dot.stream()
                .filter(line -> line.contains("subgraph") && line.contains(" " + vertex + ";")),
            dot.stream().filter(line -> line.startsWith("  " + vertex + " [")))
        .map(line -> line.replaceFirst(".*?label=\"([^\"]*).*", "$1"))
        .collect(Collectors.joining(" "));
  }

  @Test
  void theClusterGraphHasTheEdgesOfThePapersFigure() throws IOException {
    List<String> dot = dot(published(5), "--view cluster-graph --tree 2");
    assertThat(Stream.of("label=", "#0072B2", "dashed").map(attribute -> edges(dot, attribute)))
        .containsExactly(86L, 31L, 55L);
  }

  @Test
  void aLargerDualCubeGetsItsClusterGraphOrARefusal() throws IOException {
    assertThat(edges(dot(published(6), ""), "#D55E00")).isEqualTo(4 * 31);
    Path old = Files.writeString(folder.resolve("old.svg"), "old");
    Run.cist("draw", published(7), "-o", old).assertError(2, "too large to read");
    assertThat(old).hasContent("old");
  }

  @Test
  void aHypercubeIsDrawnAsACube() throws IOException {
    Path file = folder.resolve("q3.json");
    CertificateWriter.write(
        Verifier.verify(Families.graph("hypercube:3"), List.<Tree>of(v -> v & (v - 1))), file);
    assertThat(Run.cist("draw", file, "-o", folder.resolve("q3.svg")).out())
        .contains("the cube view");
    assertThat(edges(dot(file, ""), "")).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--view cube | x.svg | is for a hypercube",
        "--view round | x.svg | cluster-graph",
        "--view layout | x.svg | 512 vertices",
        "--labels hex | x.svg | names, binary or none",
        "--width 8.5 | x.svg | such as 8.5cm",
        "--width 1mm | x.svg | from 4cm",
        "--tree 3 | x.svg | there is no tree 3",
        "--tree 1 | x.png | .svg, .tex or .dot",
        "--tree 1 | none/x.svg | no such file or folder"
      })
  void aWrongRequestIsOneError(String options, String file, String words) {
    Run.cist("draw " + options, published(5), "-o", folder.resolve(file)).assertError(2, words);
    assertThat(folder.resolve(file)).doesNotExist();
  }

  /** With TeX Live's memory, pdflatex holds six of these trees and not eight. */
  @Test
  void aPictureTooLargeForPdflatexGetsANote() {
    Path trees = folder.resolve("k500.json");
    Run.cist("build complete:500 -k 8 -o", trees);
    String draw = "draw --view trees -o - --to ";
    assertThat(Run.cist(draw + "tex", trees).err()).contains("pdflatex may run out", "lualatex");
    assertThat(Run.cist(draw + "tex --tree 1,2,3,4,5,6", trees).err()).doesNotContain("pdflatex");
    assertThat(Run.cist(draw + "svg", trees).err()).doesNotContain("pdflatex");
  }

  @Test
  void onlyValidCertificatesAreDrawn() throws IOException {
    Path picture = folder.resolve("x.svg");
    Run.cist("draw dualcube:6 -o", picture).assertError(2, "a certificate of dualcube:6");
    Path invalid =
        Files.writeString(
            folder.resolve("bad.json"),
            "{\"format\":\"cist/1\",\"graph\":{\"family\":\"complete:4\"},\"trees\":[{\"parent\":[0,0,0,1]},{\"parent\":[0,0,0,1]}]}");
    Run.cist("draw", invalid, "-o", picture).assertError(1, "invalid");
    assertThat(picture).doesNotExist();
  }

  @Test
  void reproduceSucceedsThoughSomeClaimsAreRefuted() {
    Run run = Run.cist("reproduce --model layered --json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.lines())
        .extracting(line -> line.get("verdict").asText())
        .contains("confirmed", "corrected", "refuted");
  }

  @Test
  void reproduceGivesNoVerdictsWhenItCannotRun() throws IOException {
    Run.cist("reproduce --solver cplex").assertError(2, "cpsat");
    Run.cist("reproduce --time-limit 1ms").assertError(3, "unknown");
    Run.cist("reproduce -o", Files.createFile(folder.resolve("file"))).assertError(2, "in the way");
  }

  @Test
  void aGraphIsDrawnAsItIsAndARefutationOnceItIsChecked() throws IOException {
    Path graph = Files.writeString(folder.resolve("tail.txt"), "a b\nc <d>\nb c\nc a\n");
    Path proof = folder.resolve("no.json");
    assertThat(Run.cist("draw -o -", graph).out())
        .contains("&lt;d&gt;")
        .doesNotContain("cut vertex");
    Run.cist("solve --proof", proof, graph);
    assertThat(Run.cist("draw -o -", proof).out())
        .contains("&lt;d&gt;", "cut vertex", "degree below 2");
    Run.cist("draw --tree 1 -o -", proof).assertError(2, "--tree is for a certificate");
    Run.cist("draw --to dot -o", graph, graph).assertError(2, "input");
    String text = Files.readString(proof);
    Files.writeString(proof, text + text);
    Run.cist("draw -o -", proof).assertError(2, "several");
    Files.writeString(proof, text.replace("\"k\":2", "\"k\":1"));
    Run.cist("draw -o -", proof).assertError(1, "invalid refutation");
  }
}
