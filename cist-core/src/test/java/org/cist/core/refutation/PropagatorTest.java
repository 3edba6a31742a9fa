package org.cist.core.refutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PropagatorTest {
  private static final int VARIABLES = 9;

  @Test
  void agreesWithPropagationThatHasNoWatches() {
    Random random = new Random(3);
    int[] answers = new int[2];
    for (int round = 0; round < 300; round++) {
      Propagator propagator = new Propagator(VARIABLES);
      List<int[]> clauses = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        int[] clause = clause(random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(3), random);
        clauses.add(clause);
        propagator.add(clause);
        int[] lemma = clause(random.nextInt(4), random);
        boolean follows = PlainProver.implies(VARIABLES, clauses, lemma);
        assertThat(propagator.implies(lemma)).isEqualTo(follows);
        answers[follows ? 1 : 0]++;
      }
    }
    assertThat(Math.min(answers[0], answers[1])).isGreaterThan(2000);
  }

  private static int[] clause(int length, Random random) {
    return random.ints(length, 1, VARIABLES + 1).map(x -> random.nextBoolean() ? x : -x).toArray();
  }
}
