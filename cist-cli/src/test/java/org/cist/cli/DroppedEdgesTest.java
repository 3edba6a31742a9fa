package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.cist.core.Families;
import org.cist.core.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An "impossible" says so if its family has dropped edges. */
class DroppedEdgesTest {
  /** Each is a digraph with D arcs from each vertex. */
  @ParameterizedTest
  @CsvSource({"kautz,1", "debruijn,1", "butterfly,2"})
  void eachArcIsKeptOrCounted(String family, int shortest) {
    for (int d = 2; d <= 4; d++) {
      for (int n = shortest; n <= 4; n++) {
        Network graph = Families.graph(family + ":" + d + "," + n);
        long kept = 0;
        for (int v = 0; v < graph.order(); v++) {
          kept += graph.degree(v);
        }
        assertThat(graph.droppedEdges()).isEqualTo((long) d * graph.order() - kept / 2);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kautz:3,4 | 3 | 6
          debruijn:2,3 | 2 | 3
          butterfly:2,2 | 2 | 4
          line:kautz:2,2 | 9 | 3
          power:1,kautz:3,4 | 3 | 6
          cartesian:kautz:2,2+debruijn:2,2 | 9 | 6
          """)
  void solveAndTableSaySo(String graph, int k, int dropped) {
    String question = graph + " -k " + k;
    String note = "dropped " + dropped + " repeated edges";
    assertThat(Run.cist("solve " + question).out()).contains("impossible", note);
    Run json = Run.cist("solve " + question + " --json");
    assertThat(json.json().get("droppedEdges").asInt()).isEqualTo(dropped);
    assertThat(json.json().get("notes").get(0).asText()).startsWith(note);
    assertThat(Run.cist("table " + question).out()).contains("none", "dropped from " + graph);
  }

  @Test
  void onlyADenialInSuchAFamilyHasTheRemark() {
    assertThat(Run.cist("solve kautz:3,2 -k max").out()).contains("; proved largest", "dropped 6");
    assertThat(Run.cist("solve kautz:3,2").out()).contains("found").doesNotContain("dropped");
    assertThat(Run.cist("solve butterfly:2,3 -k 3 --json").out())
        .contains("impossible")
        .doesNotContain("dropped");
    assertThat(Run.cist("table butterfly:2,3 -k 3").out())
        .contains("none")
        .doesNotContain("dropped");
  }
}
