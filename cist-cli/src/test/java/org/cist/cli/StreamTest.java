package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.cist.io.export.GraphWriter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Censuses: {@code --count}, {@code --select} and {@code --jobs}. */
class StreamTest {
  /**
   * The connected graphs on 6 vertices, again and again, with a line of each other kind between.
   */
  private static final List<String> LINES = new ArrayList<>();

  private static final List<Boolean> HAS_TREES = new ArrayList<>();

  @TempDir Path folder;

  @BeforeAll
  static void list() {
    List<StoredNetwork> graphs = SmallGraphs.connected(6);
    List<Boolean> oracle =
        graphs.stream().map(graph -> new BruteForce(graph).leastDiameter(2).isPresent()).toList();
    for (int copy = 0; copy < 40; copy++) {
      graphs.forEach(graph -> LINES.add(GraphWriter.line(graph)));
      HAS_TREES.addAll(oracle);
      LINES.addAll(List.of(":Fa@x^", "@", GraphWriter.line(Families.graph("complete:33"))));
      HAS_TREES.addAll(List.of(false, true, true));
    }
  }

  private static Run solve(String options, Object... more) {
    return Run.withInput(String.join("\n", LINES) + "\n", "solve - " + options, more);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--jobs 1", "--jobs 3", "--jobs 3 --solver backtrack"})
  void everyWayAgreesWithBruteForceInOrder(String options) {
    List<String> without =
        IntStream.range(0, LINES.size())
            .filter(i -> !HAS_TREES.get(i))
            .mapToObj(LINES::get)
            .toList();
    assertThat(solve(options + " --select impossible").out().lines()).isEqualTo(without);
    assertThat(solve(options + " --count --json").out())
        .isEqualTo("{\"graphs\":4600,\"found\":1240,\"impossible\":3360,\"unknown\":0}\n");
    List<JsonNode> answers = solve(options + " --json").lines();
    assertThat(answers)
        .map(line -> line.get("status").asText().equals("found"))
        .isEqualTo(HAS_TREES);
    assertThat(answers.get(4321).get("graph").asText()).isEqualTo("stdin:4322");
  }

  @Test
  void countingStillWritesEachCertificateInOrder() {
    Path one = folder.resolve("one.json");
    Path three = folder.resolve("three.json");
    assertThat(solve("--count -o", one).out())
        .isEqualTo("4,600 graphs: 1,240 found, 3,360 impossible, 0 unknown\n");
    solve("--count --jobs 3 -o", three);
    assertThat(three).hasSameBinaryContentAs(one);
    assertThat(Run.cist("verify", one).out()).hasLineCount(1240).doesNotContain("invalid");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aMalformedLineComesAfterTheAnswersBeforeIt(int jobs) {
    Run run = Run.withInput("C~\nC]\nC~\nD~\nC~\n", "solve - --select found --jobs", jobs);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEqualTo("C~\nC~\n");
    assertThat(run.err()).contains("line 4");
  }

  @Test
  void anUnknownGraphCanBeSelectedFromAnyFormat() {
    Run run = Run.cist("solve regular:300,8 -k 4 --time-limit 0 --select unknown");
    assertThat(run.status()).isEqualTo(3);
    assertThat(Run.withInput(run.out(), "solve - --json -k 5").json().get("edges").asInt())
        .isEqualTo(1200);
  }

  @Test
  void wrongOptionsAreRefused() {
    solve("--select maybe").assertError(2, "found, impossible or unknown");
    solve("--select found --json").assertError(2, "graphs alone");
    solve("--select found -o -").assertError(2, "graphs alone");
    solve("--count --jobs 0").assertError(2, "number of jobs");
    solve("--count -k 0").assertError(2, "1 to 1,000,000");
    solve("--count --time-limit soon").assertError(2, "no time limit");
  }

  @Test
  @Timeout(120)
  void anAnswerDoesNotWaitForTheNextGraph() throws Exception {
    Process process = Run.start(List.of(), Run.classPath(), "solve - --format graph6 --jobs 2");
    process.getOutputStream().write("C~\nD".getBytes(UTF_8));
    process.getOutputStream().flush();
    assertThat(process.inputReader().readLine()).contains("found");
    process.getOutputStream().close();
    assertThat(process.waitFor()).isEqualTo(2);
  }
}
