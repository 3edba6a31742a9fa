package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A graph where a certificate belongs. */
class GraphForCertificateTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"g6", "s6", "graphml", "gml", "dot", "csv", "json"})
  void eachCommandSaysToSolveItFirst(String ending) {
    Path graph = folder.resolve("graph." + ending);
    // The graph6 of 60 vertices starts with a brace.
    assertThat(Run.cist("convert cycle:60 -o", graph).status()).isZero();
    String advice = graph + " is not a certificate; if it is a graph, solve it first";
    for (String command : List.of("protect", "failures --faults 1")) {
      Run.cist(command, graph).assertError(2, advice, "cist solve " + graph + " -o FILE");
    }
    Run.cist("route", graph, 0, 1).assertError(2, advice);
    Run.cist("verify", graph).assertError(2, advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 1\n1 2\n", "{\"a\":[\"b\"],\"b\":[]}", "[[0,1],[1,2]]"})
  void soDoesAStream(String graph) {
    Run.withInput(graph, "verify -").assertError(2, "solve it first");
  }

  @Test
  void aDamagedCertificateIsNoGraph() throws IOException {
    Path cut = Files.writeString(folder.resolve("cut.json"), "{\"format\":\"cist/1\",\"gra");
    Run.cist("protect", cut).assertError(2, "truncated");
  }
}
