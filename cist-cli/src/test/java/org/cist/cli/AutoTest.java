package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.cist.solver.CistSolver;
import org.cist.solver.Solvers;
import org.cist.solver.testing.SolverContract;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver auto, with every other solver bound. */
class AutoTest extends SolverContract {
  @Override
  protected CistSolver solver() {
    return Solvers.discover().solver(Solvers.AUTO);
  }

  @Override
  protected int oracleOrder() {
    return 6;
  }

  @ParameterizedTest
  @CsvSource({
    "complete:4, 2",
    "complete:9, 4",
    "bipartite:3x3, 1",
    "bipartite:6x6, 3",
    "hypercube:3, 1",
    "hypercube:6, 2",
    "torus:5x5, 2"
  })
  void provesTheLargestNumberOfTrees(String graph, int k) {
    JsonNode answer = Run.cist("solve -k max --json", graph).json();
    assertThat(answer.get("k").asInt()).isEqualTo(k);
    assertThat(answer.get("provedLargest").asBoolean()).isTrue();
  }

  @Test
  void doesNotCallTheLargestFoundProved() throws IOException {
    JsonNode answer = Silence.cist("solve hypercube:4 -k max --solver silent --json").json();
    assertThat(answer.get("k").asInt()).isOne();
    assertThat(answer.get("provedLargest").asBoolean()).isFalse();
  }

  @Test
  void givesReasonsInTheUsersNames() {
    String twoCliques =
        "a b\n"
            + "a c\n"
            + "b c\n"
            + "a Zürich\n"
            + "b Zürich\n"
            + "c Zürich\n"
            + "d e\n"
            + "d f\n"
            + "e f\n"
            + "d Zürich\n"
            + "e Zürich\n"
            + "f Zürich\n";
    assertThat(Run.withInput(twoCliques, "solve - --json").json().get("reason").asText())
        .contains("Zürich");
  }

  @Test
  void answersEachGraphOfAStreamInOrder() {
    assertThat(Run.withInput("C~\nC]\nD~{\n", "solve - --json").lines())
        .extracting(line -> line.get("status").asText())
        .containsExactly("found", "impossible", "found");
  }

  @ParameterizedTest
  @CsvSource({"dualcube:7, 3", "hypercube:9, 4"})
  void theSearchFindsManyTreesFromScratch(String graph, int k) {
    assertThat(Run.cist("solve --solver search --json -k", k, graph).json().get("diameters"))
        .hasSize(k);
  }

  @Test
  @Tag("slow")
  void aGraphTooLargeToStoreKeepsItsConstructedTrees() {
    JsonNode answer = Run.cist("solve hypercube:23 -k max --json").json();
    assertThat(answer.get("k").asInt()).isEqualTo(10);
    assertThat(answer.get("provedLargest").asBoolean()).isFalse();
    assertThat(answer.get("next").asText()).contains("no construction gives them");
  }
}
