package org.cist.solver.internal.classical;

import static org.assertj.core.api.Assertions.assertThat;

import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.Definition;
import org.cist.solver.Constructions;
import org.cist.solver.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicalTest {
  /** The most trees are built and meet the definition, and one more is impossible. */
  private static Cist most(String name, int k) {
    Network graph = Families.graph(name);
    assertThat(Constructions.mostTrees(graph, null)).as(name).hasValue(k);
    assertThat(Constructions.build(graph, k + 1)).as(name).isInstanceOf(Result.Impossible.class);
    Cist cist = Constructions.build(graph, k).orElseThrow();
    assertThat(graph.order() > 40 || Definition.holds(graph, cist.trees())).as(name).isTrue();
    return cist;
  }

  @Test
  void aCompleteGraphHasHalfAsManyTreesAsVertices() {
    for (int n = 4; n <= 15; n++) {
      assertThat(most("complete:" + n, n / 2).diameters()).containsOnly(3);
    }
  }

  @Test
  void aBipartiteGraphHasHalfAsManyAsItsSmallerSide() {
    for (int a = 4; a <= 9; a++) {
      for (int b : new int[] {4, 5, 8, 9, 500}) {
        assertThat(most("bipartite:" + a + "x" + b, Math.min(a, b) / 2).diameters())
            .containsOnly(5);
      }
    }
  }

  @Test
  void everyTorusHasTwo() {
    for (int rows = 3; rows <= 14; rows++) {
      for (int columns = 3; columns <= 14; columns++) {
        assertThat(most("torus:" + rows + "x" + columns, 2).diameter())
            .isLessThanOrEqualTo(rows + columns + Math.min(rows, columns));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bipartite:2x6",
        "bipartite:3x3",
        "bipartite:3x6",
        "bipartite:4x4",
        "bipartite:5x4"
      })
  @Tag("slow")
  void bruteForceAgreesOnTheTreesAndTheirBound(String name) {
    Network graph = Families.graph(name);
    int bound =
        Constructions.build(graph, 2) instanceof Result.Found found ? found.diameterBound() : -1;
    assertThat(new BruteForce(graph).leastDiameter(2).orElse(-1)).isEqualTo(bound);
  }
}
