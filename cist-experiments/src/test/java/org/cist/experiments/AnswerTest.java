package org.cist.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import org.cist.core.Families;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Test;

class AnswerTest {
  private static final Asker ASKER = Asker.of(Solvers.discover());
  private static final Problem TWO = Problem.of(Families.graph("complete:6"), 2);

  @Test
  void theProofThatTreesAreShortestIsNoRefutationOfTheProblem() {
    Problem shortest = TWO.minimizing(Objective.DIAMETER);
    Answer answer = ASKER.answer(shortest, Budget.unlimited());
    assertThat(answer.problem()).isSameAs(shortest);
    assertThat(answer.trees().orElseThrow().diameter()).isEqualTo(3);
    assertThat(answer.optimality().orElseThrow().claim().maxDiameter()).hasValue(2);
    assertThat(answer.refutation()).isEmpty();
  }

  @Test
  void aCheckedNoOutlivesFurtherFields() {
    Answer answer = ASKER.answer(TWO.withTrees(4), Budget.unlimited()).with("row", 1);
    assertThat(answer.refutation().orElseThrow().claim()).hasToString("no 4 CIST");
    assertThat(answer.trees()).isEmpty();
    assertThat(answer.optimality()).isEmpty();
  }

  @Test
  void theMostTreesHaveTheRefutationOfOneMore() {
    Answer most = ASKER.most(TWO, Budget.unlimited());
    assertThat(most.problem().k()).isEqualTo(3);
    assertThat(most.trees().orElseThrow().k()).isEqualTo(3);
    assertThat(most.refutation().orElseThrow().claim()).hasToString("no 4 CIST");
  }

  @Test
  void aSolversWordIsNoRefutation() {
    Answer word = Answer.of(Budget.unlimited(), TWO.withTrees(4), new Result.Impossible("said"));
    assertThat(word.denial()).isPresent();
    assertThat(word.refutation()).isEmpty();
    assertThat(word.text()).contains("; not checked");
  }
}
