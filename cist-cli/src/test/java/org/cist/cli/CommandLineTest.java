package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void buildsWritesAndVerifies() {
    Path file = folder.resolve("f6.json");
    JsonNode built = Run.cist("build dualcube:6 --method recursive --json -o", file).json();
    assertThat(built.toString())
        .startsWith(
            "{\"graph\":\"dualcube:6\",\"vertices\":2048,\"edges\":6144,\"k\":2,\"status\":\"found\",\"diameters\":[");
    assertThat(built.get("optimal").asBoolean()).isFalse();
    assertThat(Run.cist("verify --json", file).json().get("diameters"))
        .isEqualTo(built.get("diameters"));
  }

  @Test
  void impossibleIsAnAnswerAndLeavesAnOlderFile() throws IOException {
    Path file = Files.writeString(folder.resolve("old.json"), "older");
    Run run = Run.cist("build dualcube:3 --json -o", file);
    assertThat(run.status()).isZero();
    assertThat(run.json().get("reason").asText()).contains("62 edges", "has 48");
    assertThat(file).hasContent("older");
  }

  @Test
  void anInvalidCertificateHasStatusOne() {
    String text =
        "{\"format\":\"cist/1\",\"graph\":{\"family\":\"complete:4\"},\"trees\":[{\"parent\":[0,0,0,1]},{\"parent\":[3,3,3,3]}]}";
    Run run = Run.withInput(text, "verify -");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("invalid: tree 2 shares the edge 1-3 with tree 1");
    Run.withInput(text.substring(0, 80), "verify -").assertError(2, "truncated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "build cube:5 | dualcube:N",
        "build dualcube:5 --method best | enhanced",
        "build dualcube:5 --solver cplex | cpsat",
        "build dualcube:33 | 1 to 32",
        "build dualcube:20 --method recursive | cist route",
        "build dualcube:13 --method clusters | n = 5..12",
        "build dualcube:5 -k 0 | number of trees",
        "build dualcube:5 -o /no/such/folder/f.json | no such file or folder",
        "solve hypercube:4 --solver cpsat --model paper --max-diameter 7 | the model layered",
        "solve hypercube:4 --model flow | paper, layered",
        "solve hypercube:4 --inner 3:0 | trees are 1 to 2",
        "solve hypercube:4 --inner 1:16 | 0 to 15",
        "solve hypercube:4 --time-limit soon | 30s",
        "solve hypercube:4 --minimize cost | diameter or radius",
        "export hypercube:4 -o model.txt | .lp or .mps",
        "verify missing.json | no such file",
        "frobnicate | the commands are",
        "build | GRAPH"
      })
  void badInputGetsOneMessage(String command, String words) {
    Run.cist(command).assertError(2, words);
  }

  @Test
  void aLimitIsUnknown() {
    Run run = Run.cist("solve dualcube:6 --solver cpsat --model paper --time-limit 100ms --json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("unknown");
  }

  @Test
  void provesTheLeastRadiusAndReportsProgress() {
    Run run =
        Run.cist(
            "solve hypercube:4 --inner 1:0,7 --inner 2:3,10 --solver cpsat --model paper --minimize"
                + " radius --json");
    assertThat(run.json().get("radius").asInt()).isEqualTo(4);
    assertThat(run.json().get("optimal").asBoolean()).isTrue();
    assertThat(run.err()).contains("2 CIST, diameters");
  }

  @Test
  void exportsByTheFilesEnding() {
    assertThat(
            Run.cist(
                    "export hypercube:4 --minimize radius --model paper -o", folder.resolve("q.lp"))
                .status())
        .isZero();
    assertThat(folder.resolve("q.lp"))
        .content()
        .contains("\nMinimize\n obj: D\n")
        .contains(" eq14_");
  }

  @Test
  void helpHasExamples() {
    assertThat(Run.cist("--help").out()).contains("Examples:", "cist build dualcube:8");
    assertThat(Run.cist("solve --help").out()).contains("--max-diameter", "cist solve hypercube:4");
    assertThat(Run.cist("--version").out()).startsWith("cist ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve complete:4",
        "build dualcube:5",
        "route dualcube:5 0 1",
        "export complete:4 -o unwritten.lp",
        "conjecture -n 4"
      })
  void tooManyTreesNameTheLimit(String command) {
    Run.cist(command + " -k 2000000000").assertError(2, "1 to 1,000,000");
    Run.cist(command + " -k 99999999999999999999").assertError(2, "1 to 1,000,000");
  }

  /** Each of these answers in the end, so only a limit that is kept gives "unknown". */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve dualcube:13",
        "solve dualcube:13 -k max",
        "build dualcube:13",
        "build hypercube:25"
      })
  void constructingAndVerifyingKeepTheLimit(String command) {
    Run run = Run.cist(command + " --time-limit 1ms --json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("reason").asText()).contains("time limit");
    assertThat(run.json().get("limit").asText()).isEqualTo("time");
  }
}
