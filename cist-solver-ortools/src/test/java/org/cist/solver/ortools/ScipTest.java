package org.cist.solver.ortools;

import org.cist.solver.linear.LinearSolver;
import org.cist.solver.testing.LinearSolverContract;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class ScipTest extends LinearSolverContract {
  @Override
  protected String id() {
    return "scip";
  }

  @Override
  protected LinearSolver engine() {
    return new ScipEngine();
  }
}
