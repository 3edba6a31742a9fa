package org.cist.solver.search.internal.beliefs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.SymmetryGroup;
import org.cist.core.SymmetryGroup.Generator;
import org.cist.core.testing.Definition;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolveListener;
import org.cist.solver.Solvers;
import org.cist.solver.search.internal.groups.Orbits;
import org.cist.solver.search.internal.partition.Colouring;
import org.cist.solver.search.internal.partition.FaultCounter;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeliefSearchTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Work work = new Work(Budget.unlimited());

  @ParameterizedTest
  @CsvSource({
    "search, 'regular:500,6', 3",
    "auto, 'regular:300,6', 3",
    "search, 'regular:80,8', 4"
  })
  @Tag("slow")
  void findsTreesWhereNoEdgeIsSpareAndRepeatsThem(String solver, String name, int k) {
    Network graph = Families.graph(name);
    List<String> answers = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      Budget budget = Budget.unlimited().withEffort(5);
      Cist cist =
          Solvers.discover().solver(solver).solve(Problem.of(graph, k), budget).orElseThrow();
      assertThat(run > 0 || Definition.holds(graph, cist.trees())).isTrue();
      answers.add(cist.toString());
    }
    assertThat(answers.get(1)).isEqualTo(answers.get(0));
  }

  @ParameterizedTest
  @CsvSource({"'regular:100,6', 3, true", "'regular:100,7', 3, false", "complete:12, 6, false"})
  void appliesToScarceEdgesAndFewColours(String name, int k, boolean applies) {
    Network graph = Families.graph(name);
    Instance instance = new Instance(Problem.of(graph, k));
    assertThat(BeliefSearch.suits(instance)).isEqualTo(applies);
  }

  /** The work of a whole run on a graph without trees, after so many that a turn has ended. */
  private long runAfter(int cutShort) {
    StoredNetwork graph = StoredNetwork.of(Families.graph("cartesian:complete:4+complete:4"));
    BeliefSearch search = new BeliefSearch(Orbits.trivial(graph, 3), random, work);
    for (int turn = 0; turn < cutShort; turn++) {
      work.renew(Budget.unlimited().withEffort(1e-6));
      search.next();
    }
    work.renew(Budget.unlimited());
    long before = work.done();
    search.next();
    return work.done() - before;
  }

  @Test
  void runsThatAreCutShortDoNotLengthenTheNext() {
    assertThat(runAfter(12)).isLessThan(3 * runAfter(0));
  }

  /** One element keeps the colours, so a colour that is connected in the quotient may not lift. */
  @Test
  void aRunUnderAGroupHasNoFaultJustIfTheWholeGraphHasNone() {
    StoredNetwork cube = StoredNetwork.of(SmallGraphs.cube(8));
    SymmetryGroup group =
        new SymmetryGroup(
            List.of(
                new Generator(v -> v ^ 150, c -> c),
                new Generator(v -> v ^ 97, c -> c ^ 1),
                new Generator(v -> v ^ 84, c -> c ^ 2)));
    BeliefRun run = new BeliefRun(Orbits.of(cube, 4, group), random, work);
    Instance instance = new Instance(Problem.of(cube, 4));
    int solutions = 0;
    for (int round = 0; round < 30; round++) {
      BeliefSearch.Best best = run.run(100);
      int faults = new FaultCounter(new Colouring(instance, best.colours()), true).count();
      assertThat(best.faults() == 0).isEqualTo(faults == 0);
      solutions += faults == 0 ? 1 : 0;
    }
    assertThat(solutions).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "auto"})
  void anUnknownSaysHowNearItCame(String solver) {
    List<Integer> heard = new ArrayList<>();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void approached(int faults) {
            heard.add(faults);
          }
        };
    Result result =
        Solvers.discover()
            .solver(solver)
            .solve(
                Problem.of(Families.graph("regular:600,8"), 4),
                Budget.unlimited().withEffort(0.1).withListener(listener));
    assertThat(heard).isNotEmpty().isSortedAccordingTo(Comparator.reverseOrder());
    int fewest = heard.get(heard.size() - 1);
    assertThat(result)
        .isEqualTo(
            new Result.Unknown(
                "the effort limit was reached; the nearest try had " + fewest + " faults"));
  }
}
