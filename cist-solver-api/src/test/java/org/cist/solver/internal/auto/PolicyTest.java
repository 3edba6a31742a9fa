package org.cist.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cist.core.Families;
import org.cist.solver.Problem;
import org.cist.solver.Role;
import org.junit.jupiter.api.Test;

class PolicyTest {
  private static final int LONG_AGO = 10;
  private static final Problem MID = Problem.of(Families.graph("regular:60,10"), 2);
  private static final Policy HEURISTIC = Policy.of(Role.HEURISTIC);
  private static final Policy EXHAUSTIVE = Policy.of(Role.EXHAUSTIVE);
  private static final Policy LEARNING = Policy.of(Role.LEARNING);
  private static final Policy ENGINE = Policy::engine;
  private static final List<Policy> EXACT = List.of(EXHAUSTIVE, LEARNING, ENGINE);

  private static Standing noTrees(Problem problem, double effort) {
    return new Standing(problem, effort, false, 1, 1);
  }

  private static Standing shortening(int sinceOwnGain, int sinceAnyGain) {
    return new Standing(MID, 12, true, sinceOwnGain, sinceAnyGain);
  }

  @Test
  void stagesThatCostMoreToStartJoinLater() {
    assertThat(HEURISTIC.effort(noTrees(MID, 1e-4))).isPositive();
    assertThat(LEARNING.effort(noTrees(MID, 1e-4))).isZero();
    assertThat(LEARNING.effort(noTrees(MID, 0.1))).isPositive();
    assertThat(ENGINE.effort(noTrees(MID, 0.1))).isZero();
  }

  @Test
  void noStageStarvesOrExceedsTheRound() {
    for (Policy policy :
        List.of(Policy.of(Role.SPECIALIST), HEURISTIC, EXHAUSTIVE, LEARNING, ENGINE)) {
      for (Standing now :
          List.of(noTrees(MID, 12), shortening(LONG_AGO, LONG_AGO), shortening(LONG_AGO, 0))) {
        assertThat(policy.effort(now)).isPositive().isLessThanOrEqualTo(now.effort());
      }
      assertThat(policy.effort(noTrees(MID, 24))).isGreaterThan(policy.effort(noTrees(MID, 12)));
    }
  }

  @Test
  void theSearchHasMostOfTheEffortWhileTreesAreShortened() {
    Standing stalled = shortening(LONG_AGO, LONG_AGO);
    assertThat(HEURISTIC.effort(stalled))
        .isGreaterThan(EXACT.stream().mapToDouble(policy -> policy.effort(stalled)).sum());
  }

  @Test
  void effortGoesToWhicheverIsShortening() {
    for (Policy policy : List.of(HEURISTIC, LEARNING)) {
      double gaining = policy.effort(shortening(1, 1));
      assertThat(policy.effort(shortening(LONG_AGO, 1))).isLessThan(gaining / 2);
      assertThat(policy.effort(shortening(LONG_AGO, LONG_AGO))).isEqualTo(gaining);
    }
  }

  @Test
  void aHeuristicThatHasStoppedGainingGivesWay() {
    assertThat(HEURISTIC.effort(new Standing(MID, 12, false, LONG_AGO, LONG_AGO)))
        .isPositive()
        .isLessThan(HEURISTIC.effort(noTrees(MID, 12)));
  }

  @Test
  void clauseLearningGetsMoreWhereDegreesDiffer() {
    Problem irregular = Problem.of(Families.graph("preferential:100,3"), 2);
    assertThat(LEARNING.effort(noTrees(irregular, 1))).isEqualTo(1);
    assertThat(LEARNING.effort(noTrees(MID, 1))).isLessThan(0.5);
  }

  @Test
  void aBoundOnTheDiameterShiftsEffortToTheSearch() {
    Problem irregular = Problem.of(Families.graph("preferential:100,5"), 2);
    Standing free = noTrees(irregular, 12);
    Standing bounded = noTrees(irregular.withMaxDiameter(12), 12);
    for (Policy exact : EXACT) {
      assertThat(exact.effort(bounded)).isPositive().isLessThan(exact.effort(free));
    }
    assertThat(HEURISTIC.effort(bounded)).isEqualTo(HEURISTIC.effort(free));
  }

  @Test
  void theExhaustiveSearchGetsMoreWhereFewEdgesAreSpare() {
    Problem tight = Problem.of(Families.graph("bipartite:12x12"), 6);
    assertThat(EXHAUSTIVE.effort(noTrees(tight, 1))).isEqualTo(1);
    assertThat(EXHAUSTIVE.effort(noTrees(tight.withTrees(5), 1))).isLessThan(0.5);
    Problem sparse = Problem.of(Families.graph("regular:100,8"), 4);
    assertThat(EXHAUSTIVE.effort(noTrees(sparse, 1))).isLessThan(0.5);
  }
}
