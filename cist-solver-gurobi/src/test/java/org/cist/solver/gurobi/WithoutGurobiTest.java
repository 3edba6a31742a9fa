package org.cist.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Optional;
import org.cist.core.Families;
import org.cist.solver.Availability;
import org.cist.solver.Problem;
import org.cist.solver.SolverException;
import org.cist.solver.Solvers;
import org.cist.solver.linear.LinearModel;
import org.cist.solver.linear.LinearResult;
import org.junit.jupiter.api.Test;

class WithoutGurobiTest {
  /** The tests' class path has Gurobi's API alone, so this is the real failure to link. */
  @Test
  void theApiWithoutItsLibraryIsUnavailable() {
    Availability state = new GurobiEngine().availability();
    assumeFalse(
        state.available() || state.obstacle().orElse("").contains("licence"),
        "Gurobi is installed");
    assertThat(state.obstacle().orElseThrow())
        .contains("native library did not load", "GUROBI_HOME");
    assertThatThrownBy(
            () ->
                Solvers.discover()
                    .solver("gurobi")
                    .solve(Problem.of(Families.graph("complete:3"), 2)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("unavailable");
  }

  @Test
  void onlyInfeasibleStatusesAreProofs() {
    LinearModel model = LinearModel.builder().build();
    for (int status : new int[] {3, 4}) {
      assertThat(GurobiSession.result(model, status, Optional.empty(), 0))
          .isEqualTo(LinearResult.infeasible());
    }
    for (int status : new int[] {7, 8, 9, 10, 11, 15, 16, 17}) {
      assertThat(GurobiSession.result(model, status, Optional.empty(), 0))
          .isEqualTo(LinearResult.stopped());
      assertThat(GurobiSession.result(model, status, Optional.of(new int[0]), 3.00001).bound())
          .isEqualTo(3);
    }
    assertThatThrownBy(() -> GurobiSession.result(model, 12, Optional.empty(), 0))
        .isInstanceOf(SolverException.class);
  }
}
