package org.cist.dualcube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cist.core.Cist;
import org.cist.core.Verifier;
import org.cist.core.testing.Definition;
import org.cist.dualcube.lift.Lift;
import org.cist.hypercube.Hypercube;
import org.cist.solver.Budget;
import org.cist.solver.Constructions;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.cist.solver.Subproblems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiftTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  @Tag("slow")
  void liftsTreesThatItDidNotChoose(int seed) {
    Problem problem =
        Problem.of(new Hypercube(4), 2).withInner(0, seed).withInner(1, 15 - 2 * seed);
    Cist base =
        Solvers.discover()
            .solver("cpsat")
            .solve(problem, Budget.unlimited().withSeed(seed))
            .orElseThrow();
    assertThat(Definition.holds(new DualCube(5), Lift.trees(base))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"6, 2, lift", "8, 3, lift", "9, 4, hub"})
  void givesAsManyTreesAsTheHypercubeHas(int n, int k, String method) {
    assertThat(
            Constructions.build(new DualCube(n), k, method, Subproblems.none()).orElseThrow().k())
        .isEqualTo(k);
  }

  @Test
  void refusesWhatTheTheoremDoesNotCover() {
    Cist cube = Constructions.build(new Hypercube(4), 2).orElseThrow();
    Cist one = Verifier.verify(cube.network(), cube.trees().subList(0, 1));
    assertThatThrownBy(() -> Lift.trees(one)).hasMessageContaining("at least 2 trees");
    assertThatThrownBy(() -> Lift.target(new DualCube(5))).hasMessageContaining("hypercube");
  }
}
