package org.cist.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.solver.Availability;
import org.cist.solver.Budget;
import org.cist.solver.CistSolver;
import org.cist.solver.Incumbent;
import org.cist.solver.Problem;
import org.cist.solver.Refuting;
import org.cist.solver.Result;
import org.junit.jupiter.api.Test;

class RoundsTest {
  private static final Problem PROBLEM = Problem.of(Families.graph("regular:40,6"), 2);

  /** Gives one result. Each resumed copy has its own list of the efforts that it was given. */
  private record Fixed(Result result, Refuting refuting, List<List<Double>> copies)
      implements CistSolver {
    Fixed(Result result, Refuting refuting) {
      this(result, refuting, new ArrayList<>());
    }

    @Override
    public Availability availability() {
      return Availability.ready("1");
    }

    @Override
    public Refuting refuting(Problem problem) {
      return refuting;
    }

    @Override
    public CistSolver resumable() {
      copies.add(new ArrayList<>());
      return this;
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      copies.get(copies.size() - 1).add(budget.effort());
      return result;
    }
  }

  private static Result rounds(CistSolver... solvers) {
    return rounds(false, Standing::effort, solvers);
  }

  private static Result rounds(boolean proving, Policy policy, CistSolver... solvers) {
    Budget budget = Budget.unlimited().withEffort(0.1);
    List<Stage> stages =
        Stream.of(solvers).map(each -> new Stage(policy, () -> Optional.of(each))).toList();
    return new Rounds(PROBLEM, budget, new Incumbent(PROBLEM, budget), proving)
        .run(List.of(), () -> stages);
  }

  private static Fixed silent() {
    return new Fixed(new Result.Unknown("not yet"), Refuting.NEVER);
  }

  @Test
  void aSolverIsResumedInEachRoundWithMoreEffort() {
    Fixed solver = silent();
    rounds(solver, silent());
    assertThat(solver.copies()).hasSize(1);
    assertThat(solver.copies().get(0)).hasSizeGreaterThan(3).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void onlyASolverThatCanRefuteIsBelieved() {
    Result no = new Result.Impossible("it found none");
    assertThat(rounds(new Fixed(no, Refuting.NEVER), silent())).isInstanceOf(Result.Unknown.class);
    assertThat(rounds(new Fixed(no, Refuting.BY_WORD), silent())).isEqualTo(no);
  }

  @Test
  void aProofIsAskedOnlyOfThoseThatGiveOneAndAWordIsNone() {
    Result no = new Result.Impossible("it found none");
    Fixed word = new Fixed(no, Refuting.BY_WORD);
    Fixed lostItsProof = new Fixed(no, Refuting.WITH_PROOF);
    Fixed slow = new Fixed(new Result.Unknown("not yet"), Refuting.WITH_PROOF);
    assertThat(rounds(true, Standing::effort, word, lostItsProof, slow, slow))
        .isInstanceOf(Result.Unknown.class);
    assertThat(word.copies().get(0)).isEmpty();
    assertThat(lostItsProof.copies().get(0)).hasSize(1);
    assertThat(slow.copies().get(1)).hasSizeGreaterThan(3);
    assertThat(rounds(true, Standing::effort, word)).isInstanceOf(Result.Unknown.class);
  }

  /** Its nearest try has so many faults in each turn, and the last number from then on. */
  private static CistSolver nearing(Integer... faults) {
    Deque<Integer> left = new ArrayDeque<>(List.of(faults));
    return new CistSolver() {
      @Override
      public Availability availability() {
        return Availability.ready("1");
      }

      @Override
      public Result solve(Problem problem, Budget budget) {
        budget.listener().approached(left.size() > 1 ? left.remove() : left.element());
        return new Result.Unknown("not yet");
      }
    };
  }

  private static long stalledTurns(CistSolver solver) {
    List<Standing> seen = new ArrayList<>();
    Policy watching =
        now -> {
          seen.add(now);
          return now.effort();
        };
    rounds(false, watching, solver, silent());
    return seen.stream().filter(Standing::stalled).count();
  }

  @Test
  void aSolveStallsUnlessItsFaultsFallByAGoodPart() {
    assertThat(stalledTurns(nearing(128, 64, 32, 16, 8, 4, 2, 1))).isZero();
    assertThat(stalledTurns(nearing(99, 98, 97, 96, 95, 94, 93, 92)))
        .isPositive()
        .isEqualTo(stalledTurns(nearing(99)));
  }
}
