package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code augment}, {@code protect} and {@code failures}. */
class RoutingTest {
  @TempDir Path folder;

  /** Trees of a path on the vertices 0 to N - 1, with the links that it needs. */
  private Path trees(int order, int k) {
    String path =
        IntStream.range(1, order)
            .mapToObj(v -> "v" + (v - 1) + " v" + v)
            .collect(Collectors.joining("\n"));
    Path file = folder.resolve("k" + k + ".json");
    assertThat(Run.withInput(path, "augment - --format edgelist -k " + k + " -o", file).status())
        .isZero();
    return file;
  }

  @ParameterizedTest
  @CsvSource({"14,2", "11,3", "9,4"})
  void theWrittenTableAloneSurvivesAnyFailuresBelowK(int order, int k) throws IOException {
    Path table = folder.resolve("hops.csv");
    assertThat(Run.cist("protect -o", table, trees(order, k)).status()).isZero();
    List<String> lines = Files.readAllLines(table);
    assertThat(lines).hasSize(1 + order * (order - 1));
    assertThat(lines.get(0)).startsWith("destination,vertex,hop1,").endsWith(",hop" + k);
    int[][][] hops = new int[order][order][];
    // A vertex is the pair (v, v).
    List<List<Integer>> parts = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      int[] row =
          Pattern.compile(",v")
              .splitAsStream(line.substring(1))
              .mapToInt(Integer::parseInt)
              .toArray();
      hops[row[0]][row[1]] = IntStream.of(row).skip(2).toArray();
      IntStream.of(row)
          .skip(1)
          .forEach(u -> parts.add(List.of(Math.min(u, row[1]), Math.max(u, row[1]))));
    }
    List<List<Integer>> distinct = parts.stream().distinct().toList();
    assertThat(distinct).hasSize(order + k * (order - 1));
    assertThat(lost(hops, distinct, k - 1, new boolean[order][order])).isZero();
    if (k == 2) {
      assertThat(lost(hops, distinct, k, new boolean[order][order])).isPositive();
    }
  }

  /** The packets lost, over all pairs and all ways for so many more parts to fail. */
  private static int lost(int[][][] hops, List<List<Integer>> parts, int more, boolean[][] dead) {
    int lost = 0;
    for (int i = 0; more > 0 && i < parts.size(); i++) {
      int u = parts.get(i).get(0);
      int v = parts.get(i).get(1);
      dead[u][v] = true;
      lost += lost(hops, parts.subList(i + 1, parts.size()), more - 1, dead);
      dead[u][v] = false;
    }
    for (int pair = 0; more == 0 && pair < hops.length * hops.length; pair++) {
      int from = pair / hops.length;
      int to = pair % hops.length;
      lost += dead[from][from] || dead[to][to] || arrives(hops[to], from, to, dead) ? 0 : 1;
    }
    return lost;
  }

  private static boolean arrives(int[][] hops, int from, int to, boolean[][] dead) {
    int at = from;
    for (int step = 0; step < hops.length && at != to && at >= 0; step++) {
      int next = -1;
      for (int u : hops[at]) {
        next = next < 0 && !dead[u][u] && !dead[u][at] && !dead[at][u] ? u : next;
      }
      at = next;
    }
    return at == to;
  }

  /** Each command is run, and the lines below it must be in what it prints. Seconds may differ. */
  @Test
  void theWorkedPageRuns() throws IOException {
    String page = Files.readString(Path.of("../docs/backbone.md")).replace("\r", "");
    Files.copy(Path.of("../docs/backbone.gml"), folder.resolve("backbone.gml"));
    Files.writeString(folder.resolve("offers.csv"), page.split("```(text)?\n")[1]);
    Matcher command =
        Pattern.compile("(?m)^ {4}cist (.*)\n\n?((?: {4}(?!cist ).*\n)*)").matcher(page);
    int commands = 0;
    for (; command.find(); commands++) {
      Object[] words =
          Pattern.compile(" +")
              .splitAsStream(command.group(1))
              .map(word -> word.matches(".*\\.[a-z]+") ? folder.resolve(word) : word)
              .toArray();
      Run run = Run.cist("", words);
      assertThat(run.status()).as(run.err()).isZero();
      String printed =
          run.out()
              .replace(folder + folder.getFileSystem().getSeparator(), "")
              .replaceAll(" +", " ");
      for (String line : command.group(2).lines().toList()) {
        assertThat(printed)
            .contains(line.strip().replaceAll(" +", " ").replaceAll("[0-9.]+ s]$|^\\.\\.\\.$", ""));
      }
    }
    assertThat(commands).isEqualTo(page.split("\n {4}cist ").length - 1).isGreaterThan(6);
    assertThat(folder.resolve("weak-spots.svg")).content().contains("cut vertex", "Rostock");
    assertThat(folder.resolve("failures.svg")).content().contains("Failed links", "two.json, lfa");
  }

  @Test
  void theProofStatesItsLinksAndCannotOverstateThem() throws IOException {
    Path proof = folder.resolve("proof.json");
    JsonNode line = Run.cist("augment torus:4x4 -k 3 --json --proof", proof).json();
    assertThat(line.get("status").asText()).isEqualTo("found");
    assertThat(line.get("linksNeeded").asInt()).isEqualTo(3 * 15 - 32);
    assertThat(line.get("added"))
        .hasSize(13)
        .allMatch(ends -> ends.size() == 2 && ends.get(0).isTextual());
    assertThat(line.get("optimal").asBoolean()).isTrue();
    assertThat(Run.cist("verify --json", proof).json().get("linksNeeded").asInt()).isEqualTo(13);
    Run forged =
        Run.withInput(Files.readString(proof).replace("\"links\":13", "\"links\":14"), "verify -");
    assertThat(forged.status()).isEqualTo(Exit.INVALID);
    assertThat(forged.out()).contains("lack 13 edges between them, not 14");
  }

  @Test
  void eachGraphOfAStreamGetsItsLinksAndTheReadersNotes() {
    assertThat(Run.withInput("C~\nC?\n", "augment - --json").lines())
        .extracting(line -> line.get("added").size())
        .containsExactly(0, 6);
    JsonNode repeated =
        Run.withInput("graph { a -- b -- c -- d; b -- a }", "augment - --json").json();
    assertThat(repeated.get("droppedEdges").asInt()).isOne();
    assertThat(repeated.get("notes")).hasSize(1);
  }

  @Test
  void solveRefutesByAPartition() {
    String ear = "0 1,0 2,0 3,0 4,1 2,1 3,1 4,2 3,2 4,3 4,0 5,5 6,6 1".replace(',', '\n');
    Run run = Run.withInput(ear, "solve - --format edgelist --proof -");
    assertThat(run.json().get("kind").asText()).isEqualTo("partition");
    assertThat(run.err()).contains("3 parts with 3 edges", "; checked");
  }

  @Test
  void namesStayTextInEachOutput() throws Exception {
    Path trees = folder.resolve("a&b_%.json");
    String graph = "graph { \"=1+1\" -- \"a,b\" -- \"<i>\" -- \"'=1+1\" }";
    assertThat(Run.withInput(graph, "augment - -o", trees).out()).contains("=1+1 -- <i>");
    String csv = Run.cist("protect --destination a,b", trees).out();
    List<CSVRecord> rows = CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords();
    assertThat(rows.stream().map(row -> row.get(1)))
        .containsExactly("vertex", "'=1+1", "<i>", "''=1+1");
    assertThat(rows.get(1).get(0)).isEqualTo("a,b");
    assertThat(
            Run.cist("protect --destination a,b --json", trees)
                .lines()
                .get(0)
                .get("vertex")
                .asText())
        .isEqualTo("=1+1");

    String failures = "failures --faults 0..2 --trials 50 ";
    assertThat(Run.cist(failures + "--to tex", trees).out()).contains("a\\&b\\_\\%.json");
    assertThat(Run.cist(failures + "--to md", trees).out()).contains("a\\&b\\_%.json");
    Path plot = folder.resolve("plot.svg");
    Run.cist(failures + "-o", plot, trees);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(plot.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("a&b_%.json, k = 2", "Failure rate (%)", "Failed vertices");
  }

  @Test
  void familiesOfAnySizeGoSideBySide() {
    String words = "failures dualcube:5 dualcube:32 --faults 1,40..41 --of links --trials 300 ";
    List<JsonNode> lines = Run.cist(words + "--json").lines();
    assertThat(lines.stream().map(line -> line.get("faults").asInt()))
        .containsExactly(1, 40, 41, 1, 40, 41);
    JsonNode small = lines.get(1);
    assertThat(small.get("failureRate").asDouble())
        .isGreaterThanOrEqualTo(small.get("loops").asDouble())
        .isStrictlyBetween(small.at("/interval/0").asDouble(), small.at("/interval/1").asDouble());
    assertThat(small.get("meanStretch").asDouble()).isGreaterThan(1);
    assertThat(lines.get(4).get("graph").asText()).isEqualTo("dualcube:32");
    assertThat(lines.get(4).get("meanHops").asDouble()).isBetween(32.0, 127.0);
    assertThat(lines.get(4).has("meanStretch")).isFalse();
    assertThat(Run.cist(words + "-o -").out())
        .hasLineCount(7)
        .startsWith("graph,k,of,faults,trials,failureRate,low,high,loops,meanHops,meanStretch\n")
        .contains("\ndualcube:5,2,links,1,300,0,0,0.01264297,0,");
  }

  @Test
  void schemesGoSideBySideAndAGraphSkipsTheTrees() throws IOException {
    Path ring = Files.writeString(folder.resolve("ring.txt"), "a b\nb c\nc d\nd e\ne f\nf a\n");
    Path trees = trees(6, 2);
    String words = "failures --faults 1 --of links --trials 500 --scheme trees,shortest,lfa ";
    Run run = Run.cist(words + "--json", ring, trees);
    assertThat(run.err()).contains("ring.txt is a graph without trees");
    assertThat(
            run.lines().stream().map(line -> line.get("scheme").asText() + line.path("k").asText()))
        .containsExactly("shortest", "lfa", "trees2", "shortest", "lfa");
    List<Double> lost =
        run.lines().stream().map(line -> line.get("failureRate").asDouble()).toList();
    assertThat(lost.get(0)).isGreaterThan(lost.get(1));
    assertThat(lost.get(2)).isZero();
    assertThat(Run.cist(words + "--to csv", trees).out())
        .contains(",scheme\n", ",,links,1,", ",lfa\n");
    assertThat(Run.cist(words + "--to tex", trees).out())
        .contains(": trees, k = 2", ": lfa, failed");
    assertThat(Run.cist(words + "--to svg", trees).out()).contains(", trees, k = 2<", ", lfa<");
    assertThat(Run.cist("failures cycle:5 --faults 0 --scheme lfa").out())
        .contains("Scheme", "lfa");
    assertThat(Run.cist("failures --faults 0 --json", trees).json().get("scheme").asText())
        .isEqualTo("trees");
    Run.cist(words + "dualcube:5..7 --to svg").assertError(2, "for each scheme, not 9");
    Run.cist("failures --faults 1 --scheme ospf", ring).assertError(2, "ospf", "LFA");
    Run.cist("failures --faults 1 --scheme lfa --to csv -o", ring, ring).assertError(2, "input");
  }

  @Test
  void badInputGetsOneMessageAndCostsNoFile() throws IOException {
    Path trees = trees(6, 2);
    Path kept = Files.writeString(folder.resolve("kept.csv"), "older");
    Path wrong =
        Files.writeString(
            folder.resolve("wrong.json"),
            Files.readString(trees).replaceFirst("\"parent\":\\[[^]]*", "\"parent\":[0,1,2,3,4,5"));
    Run.cist("protect -o", kept, wrong).assertError(Exit.INVALID, "tree 1");
    Run.cist("failures --faults 1 -o", kept, wrong).assertError(Exit.INVALID, "tree 1");
    Run.cist("protect --destination Rome -o", kept, trees).assertError(2, "no vertex 'Rome'");
    Run.cist("protect dualcube:9 -o", kept).assertError(2, "50,000,000", "with --destination");
    Run.cist("protect dualcube:20 --destination 0").assertError(2, "`cist route`");
    Run.cist("protect -k 3", trees).assertError(2, "its own 2 trees");
    Run.cist("failures --faults 1 --to csv -o", trees, trees).assertError(2, "input");
    Run.cist("failures --faults 0..5 -o", kept, trees).assertError(2, "at most 4 can fail");
    Run.cist("failures --faults 1 --trials 0", trees).assertError(2, "trials must be 1 to");
    Run.cist("failures --faults 1-3", trees).assertError(2, "such as 0..10");
    Run.cist("failures --faults 1 -o plot.png", trees).assertError(2, ".svg");
    Run.cist("failures --faults 1 dualcube:5..13 --to svg").assertError(2, "at most 8 graphs");
    Run.cist("augment complete:5 -k 3 -o", kept).assertError(2, "5 vertices", "fewer than 6");
    Run.cist("augment dualcube:20").assertError(2, "past the limit");
    assertThat(kept).hasContent("older");
  }

  @Test
  @Tag("slow")
  void aFamilyIsNeverBuilt() throws Exception {
    Path plot = folder.resolve("plot.svg");
    String words = "failures dualcube:20 --faults 1..3 --trials 20000 -o";
    Run run = Run.of(Run.start(List.of("-Xmx256m"), Run.classPath(), words, plot));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(plot).content().contains("dualcube:20");
  }
}
