package org.cist.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionTest {
  @ParameterizedTest
  @CsvSource({"2,1", "9,1", "4,2", "17,2", "16,3", "19,4"})
  void theTableAndSingleRowsFollowTheDefinition(int order, int k) {
    Cist cist = RandomTrees.of(order, k, order);
    Protection protection = Protection.of(cist.network(), cist.trees());
    List<Protection.NextHops> expected = new ArrayList<>();
    for (int destination = 0; destination < order; destination++) {
      for (int v = 0; v < order; v++) {
        if (v != destination) {
          List<Long> hops = RandomTrees.nextHops(cist, v, destination);
          expected.add(new Protection.NextHops(destination, v, hops));
          assertThat(protection.nextHops(v, destination)).isEqualTo(hops);
        }
      }
    }
    assertThat(protection.table()).containsExactlyElementsOf(expected);
    assertThat(protection.table(1))
        .containsExactlyElementsOf(expected.subList(order - 1, 2 * order - 2));
  }

  @Test
  void aDeepTreeLeadsDownAsWellAsUp() {
    Tree path = v -> Math.max(0, v - 1);
    assertThat(Protection.of(Families.graph("complete:300"), List.of(path)).table(250))
        .hasSize(299)
        .allMatch(row -> row.hops().get(0) == row.vertex() + (row.vertex() < 250 ? 1 : -1));
  }

  @Test
  void wrongTreesGiveNeitherATableNorRates() {
    Network graph = Families.graph("complete:6");
    Tree star = v -> 0;
    Protection twice = Protection.of(graph, List.of(star, star));
    assertThatThrownBy(twice::table).isInstanceOf(InvalidTreesException.class);
    FailureTrials trials = FailureTrials.of(Failing.VERTICES, List.of(1L)).withThreads(2);
    for (Tree other : List.<Tree>of(star, v -> (v + 1) % 6, v -> 9)) {
      assertThatThrownBy(() -> trials.run(Protection.of(graph, List.of(star, other))))
          .isInstanceOf(InvalidTreesException.class);
    }
  }

  @Test
  void aLargeTableIsRefusedWithTheRemedy() {
    Protection large = Protection.of(RandomTrees.of(5_001, 2, 0));
    assertThatThrownBy(large::table)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("50,010,000 next hops", "one destination");
    assertThat(large.table(7)).hasSize(5_000);
    assertThatThrownBy(() -> large.table(5_001)).hasMessageContaining("no vertex");
    assertThatThrownBy(() -> large.nextHops(3, 3)).hasMessageContaining("no hop to itself");
  }
}
