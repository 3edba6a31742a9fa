package org.cist.solver.internal.reasons;

import static org.assertj.core.api.Assertions.assertThat;

import org.cist.core.Families;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiameterBoundTest {
  @Test
  void isTheLeastDiameterOfOneTreeAndNeverAboveThatOfMore() {
    for (int order = 1; order <= 6; order++) {
      for (StoredNetwork graph : SmallGraphs.connected(order)) {
        BruteForce oracle = new BruteForce(graph);
        assertThat(oracle.leastDiameter(1)).as(graph.name()).hasValue(DiameterBound.of(graph, 1));
        assertThat(oracle.leastDiameter(1)).hasValue(DiameterBound.byDistances(graph).diameter());
        assertThat(DiameterBound.of(graph, 2))
            .as(graph.name())
            .isLessThanOrEqualTo(oracle.leastDiameter(2).orElse(99));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "complete:1,2,0",
    "complete:2,1,1",
    "complete:150,1,2",
    "complete:150,2,3",
    "torus:6x6,2,11",
    "torus:5x5,2,8",
    "torus:5x6,2,9",
    "torus:2000x2000,2,3999"
  })
  void knowsTheFamilies(String name, int k, int bound) {
    assertThat(DiameterBound.of(Families.graph(name), k)).isEqualTo(bound);
  }

  @Test
  void aGraphWhoseVerticesAreAllAlikeIsMeasuredExactly() {
    assertThat(DiameterBound.of(SmallGraphs.cube(7))).isEqualTo(13);
  }
}
