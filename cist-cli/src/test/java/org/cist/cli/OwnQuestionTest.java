package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.cist.core.Families;
import org.cist.core.StoredNetwork;
import org.cist.experiments.Answer;
import org.cist.experiments.Asker;
import org.cist.solver.Budget;
import org.cist.solver.Incumbent;
import org.cist.solver.MostTrees;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.SolverException;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Test;

/** Each public method that joins a result to a problem refuses that of another. */
class OwnQuestionTest {
  private static final Solvers SOLVERS = Solvers.onDemand(fault -> {});
  private static final Problem K8 = problem("complete:8", 2);

  private static Problem problem(String graph, int k) {
    return Problem.of(Families.graph(graph), k);
  }

  private static Result solve(Problem problem) {
    return SOLVERS.solver(Solvers.AUTO).solve(problem, Budget.unlimited());
  }

  /** An "impossible" with no refutation, as an engine gives it. */
  private static Result word(Problem problem) {
    return new Incumbent(problem, Budget.unlimited()).result(new Result.Impossible("I say so"));
  }

  private static void assertRefused(Problem problem, Result other) {
    List<Consumer<Budget>> joins =
        List.of(
            budget -> problem.accept(other),
            budget -> SOLVERS.withProof(problem, other, budget),
            budget -> Answer.of(budget, problem, other),
            budget -> new Incumbent(problem, budget).result(other),
            budget -> new Incumbent(problem, budget).run(() -> other));
    for (Consumer<Budget> join : joins) {
      assertThatThrownBy(() -> join.accept(Budget.unlimited())).isInstanceOf(SolverException.class);
    }
  }

  @Test
  void treesOfAnotherProblemAreRefused() {
    Result path = solve(problem("path:8", 1));
    assertRefused(problem("hypercube:3", 2), path);
    Result inK8 =
        new Result.Found(K8.withTrees(1).verify(path.orElseThrow().trees()), Objective.DIAMETER, 7);
    assertRefused(problem("hypercube:3", 2), inK8);
    assertRefused(K8, inK8);
    assertRefused(K8.withTrees(1).withMaxDiameter(6), inK8);
    assertThatThrownBy(() -> Answer.of(Budget.unlimited(), K8.network(), 2, inK8))
        .isInstanceOf(SolverException.class);
    assertThatThrownBy(() -> new MostTrees(2, inK8, new Result.Unknown("open")))
        .isInstanceOf(SolverException.class);
  }

  @Test
  void aDenialOfAnotherProblemIsRefusedWithOrWithoutProof() {
    Result two = solve(K8);
    Answer answer = Answer.of(Budget.unlimited(), K8.network(), 2, two);
    for (Problem other :
        List.of(problem("cycle:8", 2), K8.withTrees(5), K8.withTrees(3).withMaxDiameter(2))) {
      for (Result no : List.of(solve(other), word(other))) {
        assertRefused(K8.withTrees(3), no);
        assertThatThrownBy(() -> answer.withOneMore(no)).isInstanceOf(SolverException.class);
        assertThatThrownBy(() -> new MostTrees(2, two, no)).isInstanceOf(SolverException.class);
      }
    }
  }

  @Test
  void aBoundOfAnotherProblemIsRefused() {
    Incumbent far = new Incumbent(problem("hypercube:6", 2), Budget.unlimited());
    far.prove(11);
    assertRefused(K8, far.result(new Result.Unknown("no time")));
    assertRefused(K8, solve(K8.withInner(0, 0, 1, 2)));
  }

  @Test
  void aResultThatFitsPasses() {
    Problem stars = K8.withMaxDiameter(2);
    for (Result no : List.of(solve(stars), word(stars))) {
      assertThat(stars.withTrees(3).accept(no)).isSameAs(no);
      assertThat(Answer.of(Budget.unlimited(), K8.network(), 2, no).denial()).isPresent();
    }
    Problem copy = Problem.of(StoredNetwork.of(K8.network()), 2);
    assertThat(copy.accept(solve(K8)).orElseThrow().network()).isSameAs(copy.network());
    Problem pinned = K8.withInner(0, 0, 1).withMaxDiameter(3);
    assertThat(Asker.of(SOLVERS).most(pinned, Budget.unlimited()).text())
        .contains("4 CIST", "; proved largest");
  }
}
