package org.cist.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.cist.core.Cist;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.junit.jupiter.api.Test;

/** What a solve keeps when it ends early, or when a solver that it asks is wrong. */
class IncumbentTest {
  private static final Network K8 = Families.graph("complete:8");
  private static final Problem ONE = Problem.of(K8, 1).minimizing(Objective.DIAMETER);

  private record Scripted(BiFunction<Problem, Budget, Result> script) implements CistSolver {
    @Override
    public Availability availability() {
      return Availability.ready("1");
    }

    @Override
    public Result solve(Problem problem, Budget budget) {
      return script.apply(problem, budget);
    }
  }

  private static Result constructed(Problem problem) {
    return Constructions.build(problem.network(), problem.k());
  }

  private static Result unknownWithBound(Problem problem, int bound) {
    Incumbent own = new Incumbent(problem, Budget.unlimited());
    own.prove(bound);
    return own.run(() -> new Result.Unknown("stopped"));
  }

  @Test
  void aBoundWithoutTreesIsKept() {
    Incumbent incumbent = new Incumbent(ONE, Budget.unlimited());
    Result result =
        incumbent.run(
            () ->
                incumbent.ask(
                    new Scripted((problem, budget) -> unknownWithBound(problem, 4)),
                    Budget.unlimited()));
    assertThat(result).isInstanceOf(Result.Unknown.class);
    assertThat(result.diameterBound()).isEqualTo(4);
  }

  @Test
  void treesOverruleAnotherSolversBound() {
    Incumbent incumbent = new Incumbent(ONE, Budget.unlimited());
    incumbent.ask(
        new Scripted((problem, budget) -> unknownWithBound(problem, 4)), Budget.unlimited());
    incumbent.offer(List.of(vertex -> 0));
    assertThat(incumbent.result(new Result.Unknown("")).diameterBound()).isEqualTo(2);
  }

  @Test
  void aSolverMayNotDenyTheTreesThatItAnnounced() {
    CistSolver fickle =
        new Scripted(
            (problem, budget) -> {
              budget.listener().improved(Verifier.verify(K8, List.of(vertex -> 0)));
              return new Result.Impossible("on second thoughts");
            });
    assertThatThrownBy(() -> MostTrees.solve(fickle, ONE, Budget.unlimited()))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("denies the trees");
  }

  @Test
  void aLimitAtOneTreeMoreLeavesTheBestSoFar() {
    CistSolver limited =
        new Scripted(
            (problem, budget) -> {
              if (problem.k() > 3) {
                throw new InputException("past the limit");
              }
              return constructed(problem);
            });
    MostTrees most = MostTrees.solve(limited, Problem.of(K8, 2), Budget.unlimited());
    assertThat(most.result().orElseThrow().k()).isEqualTo(3);
    assertThat(most.next()).isEqualTo(new Result.Unknown("past the limit"));
  }

  @Test
  void noMoreTreesAreAskedForOnceTheBudgetHasEnded() {
    Budget whole = Budget.unlimited();
    List<Integer> asked = new ArrayList<>();
    CistSolver deaf =
        new Scripted(
            (problem, budget) -> {
              asked.add(problem.k());
              whole.cancel();
              return constructed(problem);
            });
    assertThat(MostTrees.solve(deaf, Problem.of(K8, 2), whole).next())
        .isEqualTo(new Result.Unknown("cancelled"));
    assertThat(asked).containsExactly(2);
  }

  @Test
  void verifiedTreesDoNotFollowTheCallersArray() {
    int[] parents = new int[8];
    Tree live = vertex -> parents[(int) vertex];
    Cist cist = Verifier.verify(K8, List.of(live));
    parents[3] = 3;
    assertThat(cist.trees().get(0).parent(3)).isZero();
  }
}
