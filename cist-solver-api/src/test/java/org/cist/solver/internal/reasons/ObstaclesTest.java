package org.cist.solver.internal.reasons;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObstaclesTest {
  @Test
  void neitherAnObstacleNorTheBoundContradictsBruteForce() {
    for (int order = 1; order <= 6; order++) {
      for (StoredNetwork graph : SmallGraphs.connected(order)) {
        BruteForce oracle = new BruteForce(graph);
        for (int k = 1; k <= 3; k++) {
          OptionalInt least = oracle.leastDiameter(k);
          if (least.isPresent()) {
            assertThat(Obstacles.find(graph, k)).as(graph.name()).isEmpty();
            assertThat(DiameterBound.of(graph))
                .as(graph.name())
                .isLessThanOrEqualTo(least.getAsInt());
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"4,2,6,1", "5,2,21,4", "6,2,112,29", "6,3,112,1"})
  void theOracleGivesTheKnownCounts(int order, int k, int graphs, int withTrees) {
    assertThat(SmallGraphs.connected(order))
        .hasSize(graphs)
        .filteredOn(graph -> new BruteForce(graph).leastDiameter(k).isPresent())
        .hasSize(withTrees);
  }

  @Test
  void eachReasonIsNamed() {
    String k5 = "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4";
    assertThat(Obstacles.find(SmallGraphs.of(6, k5), 2).orElseThrow().reason())
        .contains("no path joins 0 and 5");
    assertThat(Obstacles.find(SmallGraphs.of(6, k5 + " 4-5"), 2).orElseThrow().reason())
        .contains("vertex 5 has degree 1");
    assertThat(Obstacles.find(SmallGraphs.of(7, k5 + " 4-5 4-6 5-6"), 2).orElseThrow().reason())
        .contains("vertex 4 is a cut vertex");
    assertThat(Obstacles.find(SmallGraphs.of(7, k5 + " 0-5 0-6 5-6"), 2).orElseThrow().reason())
        .contains("vertex 0 is a cut vertex");
    assertThat(Obstacles.find(SmallGraphs.cube(3), 2).orElseThrow().reason())
        .contains("need 14 edges", "has 12");
    assertThat(Obstacles.find(SmallGraphs.cube(6), 3).orElseThrow().reason())
        .contains("11 inner vertices", "only 32");
    assertThat(Obstacles.find(SmallGraphs.cube(8), 4)).isEmpty();
  }
}
