package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutTest {
  /** K_4 on a to d, and e joined to a, b and c. */
  private static final String GRAPH = "a b\na c\na d\nb c\nb d\nc d\ne a\ne b\ne c\n";

  @TempDir Path folder;

  @Test
  void eachLineNamesWhatIsMissingAndItsEvidenceVerifies() {
    Path trees = folder.resolve("trees.json");
    Path proofs = folder.resolve("no.json");
    List<JsonNode> lines =
        Run.withInput(GRAPH, "solve - --without vertex --json -o", trees, "--proof", proofs)
            .lines();
    assertThat(
            lines.stream()
                .map(line -> line.get("without").asText() + " " + line.get("status").asText()))
        .containsExactly("a impossible", "b impossible", "c impossible", "d found", "e found");
    assertThat(Run.cist("verify --json", trees, proofs).lines())
        .hasSize(5)
        .allMatch(line -> line.get("valid").asBoolean() && line.get("vertices").asInt() == 4);
    assertThat(Run.withInput(GRAPH, "solve - --without link --json").lines().get(0).get("without"))
        .hasToString("[\"a\",\"b\"]");
  }

  @Test
  void itGoesWithTheOtherOptions() {
    assertThat(Run.cist("solve complete:6 --without link --jobs 2 --count").out())
        .contains("15 graphs: 15 found");
    assertThat(Run.cist("solve complete:6 --without vertex -k max").out())
        .hasLineCount(6)
        .startsWith("complete:6 without 0: found 2 CIST");
    Run.withInput("C~\nC~\n", "solve - --without link").assertError(2, "takes one graph");
    Run.cist("solve complete:1 --without vertex").assertError(2, "one vertex");
    Run.cist("solve hypercube:40 --without link").assertError(2, "limit");
  }
}
