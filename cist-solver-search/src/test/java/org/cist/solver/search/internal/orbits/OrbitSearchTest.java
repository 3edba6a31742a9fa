package org.cist.solver.search.internal.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.Symmetries;
import org.cist.core.internal.groups.PermutationGroup;
import org.cist.core.testing.Definition;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrbitSearchTest {
  private static final Solvers SOLVERS = Solvers.discover();
  private static final CistSolver ORBITS = SOLVERS.solver("orbits");

  private static Budget effort(double units) {
    return Budget.unlimited().withEffort(units);
  }

  /** A stored copy declares nothing, as a file. The balanced cube has twins. */
  @ParameterizedTest
  @CsvSource({"torus:3x3x12, 3, true", "torus:3x3x12, 3, false", "balanced:4, 4, false"})
  void findsTreesWhereNoEdgeIsSpareAndRepeatsThem(String name, int k, boolean declared) {
    Network graph = declared ? Families.graph(name) : StoredNetwork.of(Families.graph(name));
    Cist cist = ORBITS.solve(Problem.of(graph, k), effort(1)).orElseThrow();
    assertThat(Definition.holds(graph, cist.trees())).isTrue();
    Cist again = ORBITS.solve(Problem.of(graph, k), effort(1)).orElseThrow();
    for (int v = 0; v < graph.order(); v++) {
      assertThat(again.trees().get(0).parent(v)).isEqualTo(cist.trees().get(0).parent(v));
    }
  }

  @Test
  void goesOnToShorterTreesOnSeveralThreads() {
    Problem problem = Problem.of(Families.graph("torus:4x4x4"), 2).minimizing(Objective.DIAMETER);
    assertThat(ORBITS.solve(problem, effort(2).withThreads(2)).orElseThrow().diameter())
        .isEqualTo(11);
  }

  @Test
  void findingNothingIsUnknown() {
    assertThat(ORBITS.solve(Problem.of(Families.graph("line:torus:4x4"), 3), effort(0.01)))
        .isInstanceOf(Result.Unknown.class);
  }

  @Test
  void refusesAGraphWithoutAutomorphisms() {
    assertThatThrownBy(() -> ORBITS.solve(Problem.of(Families.graph("regular:60,6"), 3), effort(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no automorphisms");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "torus:3x4x5",
        "complete:6",
        "complete:8",
        "hamming:2,4",
        "folded:4",
        "star:4",
        "alternating:5",
        "balanced:3",
        "circulant:12,1,5",
        "power:2,cycle:9"
      })
  void aFamilysTranslationsAreARegularGroup(String name) {
    Network graph = Families.graph(name);
    List<int[]> generators = Symmetries.checked(graph.translations(), StoredNetwork.of(graph));
    assertThat(PermutationGroup.of(generators, graph.order()).orElseThrow().order())
        .isEqualTo(graph.order());
  }

  @ParameterizedTest
  @CsvSource({"alternating:6, 4", "torus:12x12x12, 3"})
  @Tag("slow")
  void autoTurnsToGroupsWhenThePlainSearchStalls(String name, int k) {
    Problem problem = Problem.of(Families.graph(name), k);
    assertThat(SOLVERS.solver("auto").solve(problem, effort(2))).isInstanceOf(Result.Found.class);
  }
}
