package org.cist.hypercube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Routes;
import org.cist.core.Tree;
import org.cist.core.testing.Definition;
import org.cist.hypercube.internal.HypercubeCases;
import org.cist.solver.Constructions;
import org.cist.solver.StoredCase;
import org.cist.solver.internal.witness.Witness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoublingTest {
  @Test
  void theSmallStoredCasesMeetTheDefinition() {
    assertThat(HypercubeCases.ALL)
        .filteredOn(each -> each.problem().network().order() <= 512)
        .hasSize(4)
        .allMatch(each -> Definition.holds(each.problem().network(), each.cist().trees()));
  }

  @ParameterizedTest
  @CsvSource({"2, 4", "2, 5", "2, 17", "3, 7", "3, 11", "4, 9", "4, 12", "5, 11", "5, 14"})
  void reachesTheBound(int k, int n) {
    assertThat(Constructions.build(new Hypercube(n), k).orElseThrow().diameters())
        .hasSize(k)
        .containsOnly(2 * n - 1);
  }

  @ParameterizedTest
  @CsvSource({"13, 35", "14, 37", "16, 41"})
  void sixTreesGrowByTwoALevel(int n, int diameter) {
    assertThat(Constructions.build(new Hypercube(n), 6).orElseThrow().diameter())
        .isEqualTo(diameter);
  }

  @Test
  void routesInACubeTooLargeToBuild() {
    Hypercube cube = new Hypercube(60);
    List<Tree> trees = Constructions.trees(cube, 3);
    assertThat(Routes.between(cube, trees, 5, cube.lastVertex()).paths())
        .hasSize(3)
        .allMatch(path -> path.size() <= 120);
  }

  @Test
  void aSpoiledWitnessIsRefused() {
    StoredCase q4 = HypercubeCases.ALL.get(0);
    String text = q4.text(q4.cist());
    Network cube = q4.problem().network();
    assertThat(Witness.read(cube, text.replace("\n", "\r\n")).diameters()).containsExactly(7, 7);
    String firstTree = text.lines().toList().get(3);
    for (String spoiled :
        List.of(
            text.replace(firstTree, "0".repeat(16)),
            text.replace(firstTree, "4".repeat(16)),
            text.substring(0, text.length() - 2))) {
      assertThatThrownBy(() -> Witness.read(cube, spoiled))
          .isInstanceOf(InvalidTreesException.class);
    }
  }
}
