package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Refutations that version 1.1.0 wrote, or 1.2.0 for the kinds {@code cases} and {@code partition}.
 * Every later version must accept them: never rewrite one. Their lemmas hold only while the checker
 * numbers its variables as that version did.
 */
class ReleasedRefutationsTest {
  @ParameterizedTest
  @CsvSource({
    "edges, 1, 3, 3, 2, 0",
    "degree, 1, 7, 16, 2, 0",
    "required-twice, 1, 4, 6, 2, 0",
    "cut, 1, 9, 20, 2, 0",
    "count, 1, 64, 192, 3, 0",
    "stars, 1, 4, 6, 2, 2",
    "distance, 1, 36, 72, 2, 5",
    "clauses, 1, 42, 140, 2, 0",
    "clauses, 2, 8, 14, 2, 0",
    "required, 1, 8, 16, 2, 0",
    "layers, 1, 8, 14, 2, 4",
    "layers, 2, 8, 14, 2, 5",
    "layers, 3, 16, 32, 2, 5",
    "cases, 1, 16, 48, 3, 0",
    "partition, 1, 5, 5, 2, 0"
  })
  void staysValid(String kind, int line, int vertices, int edges, int k, int boundOrZero)
      throws Exception {
    Path file = Path.of(getClass().getResource("refutation1/" + kind + ".json").toURI());
    Run run = Run.withInput(Files.readAllLines(file).get(line - 1), "verify - --json");
    assertThat(run.status()).as(run.err() + run.out()).isZero();
    JsonNode verdict = run.json();
    assertThat(verdict.get("status").asText()).isEqualTo("valid");
    assertThat(verdict.get("refutation").asText()).isEqualTo(kind);
    assertThat(List.of("vertices", "edges", "k", "maxDiameter"))
        .map(field -> verdict.path(field).asInt())
        .containsExactly(vertices, edges, k, boundOrZero);
  }
}
