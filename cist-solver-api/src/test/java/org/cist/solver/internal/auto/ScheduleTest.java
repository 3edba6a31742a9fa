package org.cist.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.solver.Problem;
import org.cist.solver.internal.auto.Schedule.Standing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScheduleTest {
  private static final Standing NO_TREES = new Standing(false, Schedule.NEVER, Schedule.NEVER);
  private static final Standing STALLED = new Standing(true, 0, 0);
  private static final Schedule MID = new Schedule(600, false, false);

  private static int firstRound(Pace pace) {
    return IntStream.range(0, 64)
        .filter(round -> MID.share(pace, round, NO_TREES) > 0)
        .findFirst()
        .orElse(-1);
  }

  @Test
  void stagesThatCostMoreToStartJoinLater() {
    Schedule tiny = new Schedule(20, false, false);
    assertThat(tiny.share(Pace.HEURISTIC, 0, NO_TREES)).isPositive();
    assertThat(tiny.share(Pace.LEARNING, 0, NO_TREES)).isZero();
    assertThat(firstRound(Pace.ENGINE)).isGreaterThan(firstRound(Pace.LEARNING));
    assertThat(firstRound(Pace.OPENING)).isEqualTo(-1);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OPENING")
  void noStageStarvesOrExceedsTheRound(Pace pace) {
    for (int round = 10; round < 30; round++) {
      for (Standing standing : new Standing[] {NO_TREES, STALLED, new Standing(true, 0, round)}) {
        assertThat(MID.share(pace, round, standing))
            .isPositive()
            .isLessThanOrEqualTo(MID.effort(round));
      }
      assertThat(MID.share(pace, round + 1, NO_TREES))
          .isGreaterThan(MID.share(pace, round, NO_TREES));
    }
  }

  @Test
  void theSearchHasMostOfTheEffortWhileTreesAreShortened() {
    double others =
        Stream.of(Pace.EXHAUSTIVE, Pace.LEARNING, Pace.ENGINE)
            .mapToDouble(pace -> MID.share(pace, 12, STALLED))
            .sum();
    assertThat(MID.share(Pace.HEURISTIC, 12, STALLED)).isGreaterThan(others);
  }

  @ParameterizedTest
  @EnumSource(names = {"HEURISTIC", "LEARNING"})
  void effortGoesToWhicheverIsGaining(Pace pace) {
    double gaining = MID.share(pace, 12, new Standing(true, 11, 11));
    assertThat(MID.share(pace, 12, new Standing(true, 0, 11))).isLessThan(gaining / 2);
    assertThat(MID.share(pace, 12, STALLED)).isEqualTo(gaining);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXHAUSTIVE", "LEARNING", "ENGINE"})
  void aBoundOnTheDiameterShiftsEffortToTheSearch(Pace exact) {
    Problem problem = Problem.of(Families.graph("torus:8x8"), 2);
    Schedule free = Schedule.of(problem);
    Schedule bounded = Schedule.of(problem.withMaxDiameter(12));
    assertThat(bounded.share(exact, 12, NO_TREES))
        .isPositive()
        .isLessThan(free.share(exact, 12, NO_TREES));
    assertThat(bounded.share(Pace.HEURISTIC, 12, NO_TREES))
        .isEqualTo(free.share(Pace.HEURISTIC, 12, NO_TREES));
  }

  @Test
  void theExhaustiveSearchGetsMoreWhereFewEdgesAreSpare() {
    Schedule tight = Schedule.of(Problem.of(Families.graph("bipartite:12x12"), 6));
    Schedule loose = Schedule.of(Problem.of(Families.graph("bipartite:12x12"), 5));
    assertThat(tight.share(Pace.EXHAUSTIVE, 0, NO_TREES)).isEqualTo(tight.effort(0));
    assertThat(loose.share(Pace.EXHAUSTIVE, 0, NO_TREES)).isLessThan(loose.effort(0) / 2);
  }
}
