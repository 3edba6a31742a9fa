package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.cist.core.Families;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** It is here because only this module sees both the families and the search. */
class FamilyGuessesTest {
  /** The effort is a small part of what annealing needs for these graphs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"circulant:2000,1,44 | 2", "power:3,cycle:500 | 3", "butterfly:5,3 | 5"})
  void aGuessSettlesATightGraphInTheSameWayForOneSeed(String name, int k) {
    Problem problem = Problem.of(Families.graph(name), k);
    int[][] parents = new int[2][problem.network().order()];
    for (int[] each : parents) {
      Result result =
          Solvers.discover()
              .solver("search")
              .solve(problem, Budget.unlimited().withSeed(5).withEffort(0.03));
      var tree = result.orElseThrow().trees().get(0);
      Arrays.setAll(each, v -> (int) tree.parent(v));
    }
    assertThat(parents[0]).isEqualTo(parents[1]);
  }
}
