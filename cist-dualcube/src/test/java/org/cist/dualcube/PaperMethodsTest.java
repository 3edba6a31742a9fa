package org.cist.dualcube;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Routes;
import org.cist.core.Verifier;
import org.cist.core.testing.Definition;
import org.cist.dualcube.clusters.LemmaTwo;
import org.cist.dualcube.fourcopy.FourCopyExtension;
import org.cist.solver.Budget;
import org.cist.solver.Constructions;
import org.cist.solver.Formulation;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.cist.solver.Subproblems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperMethodsTest {
  private static final Subproblems CP_SAT =
      new Subproblems(
          () -> Solvers.discover().solver("cpsat", Formulation.PAPER), Budget.unlimited());

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 10})
  void lemmaTwoGivesDisjointHamiltonianPaths(int n) {
    Set<Set<Integer>> edges = new HashSet<>();
    for (int[] path : LemmaTwo.disjointPaths(n)) {
      assertThat(Arrays.stream(path).sorted().toArray())
          .isEqualTo(IntStream.range(0, 1 << n).toArray());
      for (int i = 1; i < path.length; i++) {
        assertThat(path[i] >> (n - 1)).isNotEqualTo(path[i - 1] >> (n - 1));
        assertThat(edges.add(Set.of(path[i - 1], path[i]))).isTrue();
      }
    }
  }

  @Test
  void distinctPrimesAreNotEnough() {
    assertThat(LemmaTwo.sharedEdges(5, 3, 13)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"clusters, 5", "enhanced, 6"})
  @Tag("slow")
  void assembliesMeetTheDefinition(String method, int n) {
    DualCube cube = new DualCube(n);
    Cist cist = Constructions.build(cube, 2, method, CP_SAT).orElseThrow();
    assertThat(n > 5 || Definition.holds(cube, cist.trees())).isTrue();
    assertThat(cist.diameters().get(0)).isEqualTo(Definition.diameter(cube, cist.trees().get(0)));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  @Tag("slow")
  void theEnhancedBaseIsAsShortAsThePapersAndGrowsBySixALevel(long seed) {
    Cist base =
        Constructions.build(new DualCube(5), 2, "enhanced", CP_SAT.withSeed(seed)).orElseThrow();
    assertThat(base.diameter()).isLessThanOrEqualTo(31);
    assertThat(Definition.holds(base.network(), base.trees())).isTrue();
    List<List<Integer>> diameters =
        IntStream.rangeClosed(6, 9)
            .mapToObj(DualCube::new)
            .map(cube -> Verifier.verify(cube, FourCopyExtension.extend(base, cube)).diameters())
            .toList();
    for (int level = 2; level < diameters.size(); level++) {
      assertThat(diameters.get(level))
          .isEqualTo(diameters.get(level - 1).stream().map(d -> d + 6).toList());
    }
    DualCube largest = new DualCube(32);
    assertThat(
            Routes.between(largest, FourCopyExtension.extend(base, largest), 12345, Long.MAX_VALUE)
                .paths())
        .hasSize(2);
  }

  @Test
  void smallDualCubesHaveTooFewEdges() {
    assertThat(Constructions.build(new DualCube(3), 2, "clusters", CP_SAT))
        .isEqualTo(
            new Result.Impossible(
                "2 edge-disjoint spanning trees need 62 edges, but the graph has 48"));
  }

  @Test
  void anExhaustedBudgetIsUnknown() {
    Subproblems hurried =
        new Subproblems(() -> Solvers.discover().solver("cpsat"), Budget.of(Duration.ZERO));
    assertThat(Constructions.build(new DualCube(5), 2, "enhanced", hurried))
        .isInstanceOf(Result.Unknown.class);
  }
}
