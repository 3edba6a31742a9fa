package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.solver.internal.witness.Witness;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstructionCommandsTest {
  @TempDir Path folder;

  @Test
  void theDefaultBuildIsOptimal() {
    assertThat(Run.cist("build dualcube:8 --json").out())
        .contains("\"diameters\":[31,31],\"optimal\":true");
  }

  @ParameterizedTest
  @CsvSource({
    "hypercube:10, 4, true",
    "hypercube:13, 6, true",
    "hypercube:15, 7, true",
    "hypercube:8 --method induction --solver search, 2, false",
    "dualcube:7, 3, true",
    "complete:41, 20, true",
    "bipartite:90x13, 6, true",
    "torus:9x7, 2, true"
  })
  void buildGivesItsMostTrees(String graph, int k, boolean largest) {
    JsonNode line = Run.cist("build -k max --json " + graph).json();
    assertThat(line.get("diameters")).hasSize(k);
    assertThat(line.get("provedLargest").asBoolean()).isEqualTo(largest);
  }

  /** With degree 2k, each tree needs (side - 1)/k inner vertices on a side, rounded up. */
  @ParameterizedTest
  @CsvSource({
    "dualcube:12, 6, true",
    "dualcube:14, 7, true",
    "dualcube:30, 15, true",
    "dualcube:32, 16, false",
    "hypercube:24, 12, true",
    "hypercube:32, 16, false",
    "hypercube:62, 31, true",
    "hypercube:63, 31, false"
  })
  void theCountingBoundNeedsNoStoredGraph(String graph, int k, boolean impossible) {
    Run run = Run.cist("build", graph, "-k", k);
    assertThat(run.out() + run.err()).contains(impossible ? "by counting" : "no construction");
  }

  @ParameterizedTest
  @ValueSource(strings = {"complete:200 -k max", "bipartite:200x300 -k 100", "torus:301x200"})
  @Tag("slow")
  void autoTakesTheClassicalConstructions(String question) {
    assertThat(Run.cist("solve --json " + question).json().get("diameters"))
        .hasSize(question.startsWith("torus") ? 2 : 100);
  }

  @Test
  void aRouteAvoidsAFailure() {
    JsonNode paths =
        Run.cist("route dualcube:32 0b101 4611686018427387904 --json").json().get("paths");
    assertThat(paths).hasSize(2);
    for (String failure :
        List.of(paths.get(0).get(1).asText(), "5," + paths.get(0).get(1).asText())) {
      assertThat(
              Run.cist("route dualcube:32 5 4611686018427387904 --json --avoid", failure)
                  .json()
                  .get("paths"))
          .containsExactly(paths.get(1));
    }
  }

  @Test
  void aRouteInACertificateHasTheUsersNames() {
    Path file = folder.resolve("k4.json");
    Run.withInput(
        "Oslo,Bern\nOslo,São Paulo\nOslo,Rome\nBern,São Paulo\nBern,Rome\nSão Paulo,Rome\n",
        "solve - -o",
        file);
    assertThat(Run.cist("route --json", file, "São Paulo", "Oslo").json().get("paths"))
        .hasSize(2)
        .allMatch(path -> path.get(0).asText().equals("São Paulo"));
  }

  @Test
  void aCertificateOfAPluggedInFamilyHoldsItsGraphAndNames() {
    Path file = folder.resolve("star.json");
    Run.cist("solve star:5 -o", file);
    assertThat(file).content().contains("\"edges\"").doesNotContain("\"family\"");
    assertThat(Run.cist("route --json", file, "12345", "54321").json().get("paths")).hasSize(2);
  }

  @Test
  void theConjectureReportsBothGraphsAndWritesTheSecond() {
    Path file = folder.resolve("f8.json");
    assertThat(Run.cist("conjecture -n 7 -k 3 --json -o", file).lines())
        .extracting(line -> line.get("graph").asText())
        .containsExactly("hypercube:7", "dualcube:8");
    assertThat(Run.cist("verify --json", file).json().get("diameters")).hasSize(3);
    Run.cist("conjecture --from", file).assertError(2, "hypercube");
  }

  @Test
  void theConjectureLiftsACertificateOrSaysThatThePremiseFails() {
    Path file = folder.resolve("q5.json");
    Run.cist("solve hypercube:5 --solver search -o", file);
    assertThat(Run.cist("conjecture --from", file).out()).contains("dualcube:6: found 2 CIST");
    Run.cist("conjecture -n 6 --from", file).assertError(2, "hypercube:5");
    assertThat(Run.cist("conjecture -n 6 -k 3").out()).contains("impossible", "premise fails");
  }

  @ParameterizedTest
  @CsvSource({"6, 3", "8, 4"})
  void buildsTheTreesThatLeaveNoEdgeToSpare(int n, int k) {
    assertThat(Run.cist("build dualcube:" + n + " -k max").out()).contains("found " + k + " CIST");
  }

  @Test
  void theSearchFindsFourTreesInQ8UnderItsGroup() {
    assertThat(Run.cist("solve hypercube:8 -k 4 --solver search").out()).contains("found 4 CIST");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hypercube/internal/q4-k2",
        "hypercube/internal/q7-k3",
        "dualcube/internal/template-k2"
      })
  void theWitnessCommandFindsTreesAsShortAsTheStoredOnes(String path) throws IOException {
    try (InputStream stored = getClass().getResourceAsStream("/org/cist/" + path + ".txt")) {
      List<String> head = new String(stored.readAllBytes(), UTF_8).lines().limit(2).toList();
      String text = Run.cist("witness", path.split("/")[2]).out();
      assertThat(text.lines().limit(2)).isEqualTo(head);
      Cist cist = Witness.read(Families.graph(head.get(1).split(" ")[1]), text);
      assertThat(head.get(0)).contains(cist.toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "build dualcube:16 | cist route",
        "build dualcube:16 -k 8 | cist solve",
        "route dualcube:5 0 512 | 0 to 511",
        "route dualcube:33 0 1 | 1 to 32",
        "conjecture -n 13 | up to n = 12",
        "conjecture -n 4 -k 1 | 2 or more",
        "witness f9 | template-k2"
      })
  void badInputGetsOneMessage(String command, String words) {
    Run.cist(command).assertError(2, words);
  }
}
