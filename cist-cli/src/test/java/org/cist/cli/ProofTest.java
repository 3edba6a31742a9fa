package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cist.core.testing.SmallGraphs;
import org.cist.io.export.GraphWriter;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code solve --proof}, and {@code verify} and {@code export} of what it writes. */
class ProofTest {
  @TempDir Path folder;

  private Path prove(String question) {
    Path file = folder.resolve("no.json");
    Run run = Run.cist("solve --json " + question + " --proof", file);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("checked").asBoolean()).isTrue();
    return file;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hypercube:63 -k 40 | edges",
        "preferential:30,1 -k 1 --inner 1:29 | degree",
        "complete:5 --inner 1:0 --inner 2:0 | required-twice",
        "regular:6,1 -k 1 | cut",
        "hypercube:6 -k 3 | count",
        "dualcube:12 -k 6 | count",
        "complete:150 --max-diameter 2 | stars",
        "crossed:7 --max-diameter 7 | distance",
        "subsets:7,4 | clauses",
        "subsets:7,4 -k max | clauses",
        "complete:3 -k 1 --inner 1:0,1,2 | required",
        "bipartite:4x4 --max-diameter 4 | layers",
        "torus:3x4 --max-diameter 4 --solver sat --model layered | layers",
        "subsets:7,4 --solver choco --model cuts | clauses",
        "subsets:7,4 --solver backtrack | cases",
        "line:complete:7 -k 5 | cases"
      })
  void eachKindIsWrittenAndChecked(String question, String kind) {
    JsonNode line = Run.cist("verify --json", prove(question)).json();
    assertThat(line.get("refutation").asText()).isEqualTo(kind);
    assertThat(line.get("valid").asBoolean()).isTrue();
  }

  @Test
  void aSolversWordIsMarked() {
    assertThat(Run.cist("solve subsets:7,4 --solver choco --model cuts").out())
        .contains("; not checked");
    assertThat(
            Run.cist("solve subsets:7,4 --solver backtrack --inner 1:0 --json")
                .json()
                .get("checked")
                .asBoolean())
        .isFalse();
    assertThat(Run.cist("solve subsets:7,4 --solver sat").out()).contains("; checked");
  }

  @Test
  void aProofThatIsNotFoundInTimeIsSaidToBeMissing() throws IOException {
    Path file = folder.resolve("no.json");
    Run run = Silence.cist("solve subsets:7,4 --solver unproved --proof", file);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("no refutation was found");
    assertThat(file).doesNotExist();
  }

  @Test
  void aStreamGetsOneRefutationForEachImpossibleGraph() {
    String graphs =
        SmallGraphs.connected(6).stream().map(GraphWriter::line).collect(Collectors.joining("\n"));
    Path no = folder.resolve("no.json");
    Path yes = folder.resolve("yes.json");
    assertThat(Run.withInput(graphs, "solve - --count --jobs 2 --proof", no, "-o", yes).out())
        .contains("29 found, 83 impossible");
    Run both = Run.cist("verify", no, yes);
    assertThat(both.status()).isZero();
    assertThat(both.out().lines().filter(line -> line.contains("valid: no 2 CIST"))).hasSize(83);
    Run.withInput(graphs, "solve - --proof", no, "-o", folder.resolve("./no.json"))
        .assertError(2, "of its own");
    Run.cist("solve", no, "--proof", no).assertError(2, "would replace the input");
  }

  @Test
  void aDamagedRefutationIsMalformedAndAFalseOneInvalid() throws IOException {
    String text = Files.readString(prove("subsets:7,4")).strip();
    for (int length = 1; length < text.length(); length += 37) {
      Run.withInput(text.substring(0, length), "verify -").assertError(2, "standard input:1");
    }
    Map<String, String> malformed =
        Map.of(
            text.replace("\"lemmas\":[[", "\"lemmas\":[[1.5,"), "whole numbers",
            text.replace("\"cuts\"", "\"cutz\""), "\"cuts\" is missing",
            text.replace("\"clauses\"", "\"magic\""), "kind 'magic'",
            text.replace("\"k\":2", "\"k\":0"), "at least 1",
            text.replace("\"k\":2", "\"k\":2000000000"), "limit",
            text.replace("refutation/1", "refutation/2"), "newer cist");
    malformed.forEach((bad, words) -> Run.withInput(bad, "verify -").assertError(2, words));
    Map<String, String> invalid =
        Map.of(
            text.replace("\"cuts\":[]", "\"cuts\":[[0,1]]"), "cut 1 is no vertex cut",
            text.replace("\"lemmas\":[", "\"lemmas\":[[-84],"), "lemma 1 does not follow",
            text.replace("\"lemmas\":[", "\"lemmas\":[[0],"), "lemma 1 has a literal",
            text.replaceAll("\"graph\":\\{.*?\\}", "\"graph\":{\"family\":\"complete:42\"}"),
                "does not follow");
    invalid.forEach(
        (bad, words) -> {
          Run run = Run.withInput(bad, "verify -");
          assertThat(run.status()).as(run.err()).isEqualTo(1);
          assertThat(run.out()).contains("invalid", words);
        });
    Run.cist("protect", folder.resolve("no.json")).assertError(2, "no trees");
  }

  @Test
  void aCertificateMayStillHaveAnyFurtherFields() {
    String certificate = Run.cist("build hypercube:4 -o -").out();
    assertThat(
            Run.withInput(
                    "{\"k\":{\"a\":[1]},\"cuts\":[[[\"x\"]]]," + certificate.substring(1),
                    "verify -")
                .status())
        .isZero();
  }

  private static int cadical(Object... arguments) throws Exception {
    List<String> command =
        Stream.concat(Stream.of("cadical", "-q"), Stream.of(arguments).map(String::valueOf))
            .toList();
    try {
      return new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException e) {
      return Assumptions.abort("needs cadical");
    }
  }

  /** CaDiCaL exits with 10 for a formula that has a solution, and 20 for one that has none. */
  @ParameterizedTest
  @ValueSource(strings = {"subsets:7,4", "torus:3x4 --max-diameter 4 --solver sat --model layered"})
  void anotherSolverAgreesWithTheExport(String question) throws Exception {
    Path cnf = folder.resolve("no.cnf");
    assertThat(Run.cist("export", prove(question), "-o", cnf).status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("no.drat"))).last().isEqualTo("0");
    assertThat(cadical(cnf)).isEqualTo(20);
    for (int bound : new int[] {6, 7}) {
      Run.cist("export hypercube:4 --max-diameter", bound, "-o", cnf);
      assertThat(cadical(cnf)).isEqualTo(bound == 7 ? 10 : 20);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "torus:4x4 --minimize diameter, 6",
    "ltq:4 --minimize diameter, 5",
    "ltq:4 --minimize diameter --solver choco, 5",
    "bipartite:4x4 --minimize radius, 4",
    "complete:6 --minimize diameter, 2",
    "hypercube:5 --minimize diameter, 8"
  })
  void optimalTreesGetTheRefutationOfOneLess(String question, int refuted) {
    Path file = folder.resolve("no.json");
    JsonNode line = Run.cist("solve --json " + question + " --proof", file).json();
    assertThat(line.get("optimalChecked").asBoolean()).isTrue();
    assertThat(Run.cist("verify", file).out())
        .contains(": valid: no 2 CIST of diameter at most " + refuted + ",");
  }

  @Test
  void anOptimumOnAConstructionsWordIsMarked() {
    JsonNode line = Run.cist("solve dualcube:4 --json").json();
    assertThat(line.get("optimal").asBoolean()).isTrue();
    assertThat(line.get("optimalChecked").asBoolean()).isFalse();
    assertThat(Run.cist("solve dualcube:4").out()).contains("(optimal, not checked)");
    assertThat(Run.cist("table dualcube:4 hypercube:4").out()).contains("16 (unchecked)*", " 7*");
  }

  @Test
  void evidenceHoldsTheProofOfEachLeastDiameter() {
    Run.cist("table ltq:4 --minimize diameter --solver choco --evidence", folder);
    assertThat(Run.cist("verify", folder.resolve("ltq-4-k2.shorter.json")).out())
        .contains(": valid: no 2 CIST of diameter at most 5,");
  }
}
