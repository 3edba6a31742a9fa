package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
  @TempDir Path folder;

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void eachCellHasItsEvidence() throws IOException {
    Run run = Run.cist("table hypercube:3..4 hypercube:4 -k 2..3 --to csv --evidence", folder);
    assertThat(run.out())
        .startsWith(
            "Graph,Vertices,k = 2,k = 3\nhypercube:3,8,none,none\nhypercube:4,16,7*,none\n");
    assertThat(run.status()).isZero();
    assertThat(names(folder))
        .hasSize(8)
        .contains("hypercube-3-k2.refutation.json", "hypercube-4-k2.json", "hypercube-4_2-k2.json");
    for (String name : names(folder)) {
      assertThat(Run.cist("verify", folder.resolve(name)).status()).as(name).isZero();
    }
  }

  @Test
  void maxGivesTheMostTreesOfEachGraphInAStream() throws IOException {
    Run run = Run.withInput("E~~w\nA?\n", "table - -k max --to md --evidence", folder);
    assertThat(run.out())
        .contains("| stdin:1 | 6 | **3** | **3** |", "| stdin:2 | 2 | none | none |");
    assertThat(names(folder))
        .containsExactly(
            "stdin-1-k3.json",
            "stdin-1-k3.shorter.json",
            "stdin-1-k4.refutation.json",
            "stdin-2-k1.refutation.json");
  }

  @Test
  void aSolversWordIsProved() throws IOException {
    Run run = Run.cist("table subsets:5,3 --solver backtrack --to csv --evidence", folder);
    assertThat(run.out()).endsWith(",15,none\n");
    assertThat(names(folder)).containsExactly("subsets-5-3-k2.refutation.json");
  }

  @Test
  void anUnknownCellGivesItsExitStatus() throws IOException {
    Run run = Silence.cist("table hypercube:4 --solver silent");
    assertThat(run.out()).containsPattern("hypercube:4 +16 +unknown\n");
    assertThat(run.status()).isEqualTo(Exit.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dualcube:3 | F_{3}",
        "TORUS:04,4 | C_{4} \\times C_{4}",
        "bipartite:2,3 | K_{2,3}",
        "circulant:9,8,2 | C_{9}(1,2)",
        "mobius1:3 | MQ^{1}_{3}",
        "line:complete:4 | L(K_{4})"
      })
  void latexSetsGraphsAsMathematics(String graph, String notation) {
    assertThat(Run.cist("table " + graph + " -k 1 --to tex").out())
        .contains("& $k = 1$ \\\\\n", "\n$" + notation + "$ & ");
  }

  @Test
  void theLegendStatesABound() {
    assertThat(Run.cist("table hypercube:4 --max-diameter 5").out())
        .contains("none", "Only trees of diameter at most 5 count");
  }

  @ParameterizedTest
  @CsvSource({
    "hypercube:5..4, the range 5..4 is empty",
    "hypercube:4 -k 3..2, the range 3..2 is empty",
    "hypercube:4 -k 0..2, must be 1 to",
    "hypercube:4 -k many, -k takes",
    "hypercube:4 missing.gml, no such file",
    "hypercube:4 --to pdf, .tex",
    "hypercube:4 --evidence -, writes a folder"
  })
  void badInputIsRefusedBeforeTheFirstCell(String words, String cause) {
    Run.cist("table " + words).assertError(Exit.BAD_INPUT, cause);
  }

  @Test
  void aFailureKeepsTheCellsSoFar() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "old");
    Run run = Run.cist("table complete:4 torus:40x40 --solver backtrack -o", table);
    assertThat(run.status()).isEqualTo(Exit.BAD_INPUT);
    assertThat(table).hasContent("old");
    assertThat(folder.resolve("t.csv.partial")).content().contains("complete:4,4,3", "0,unknown");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void soDoesASignal() throws IOException, InterruptedException {
    Path table = folder.resolve("t.csv");
    Process process =
        Run.start(
            List.of(),
            Run.classPath(),
            "table hypercube:7 star:7 complete:6 -k 3 --time-limit none -o",
            table);
    try (BufferedReader out =
        new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))) {
      assertThat(out.readLine()).startsWith("hypercube:7: found");
      process.toHandle().destroy();
      assertThat(process.waitFor()).isEqualTo(Exit.UNKNOWN);
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("t.csv.partial"))
        .content()
        .contains("hypercube:7,128,13*", "star:7,5040,unknown", "complete:6,6,unknown");
  }
}
