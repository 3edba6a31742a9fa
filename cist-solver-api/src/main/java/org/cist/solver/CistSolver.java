package org.cist.solver;

import java.util.Optional;
import org.cist.core.InputException;

/** Answers problems. One instance serves many problems, from any threads. */
public interface CistSolver {
  /** The version, and why it cannot run if so. This may load native code; it does not throw. */
  Availability availability();

  /**
   * Answers within the budget. At a limit, it returns the best trees so far.
   *
   * @throws SolverException if the solver is unavailable or fails
   * @throws InputException if the problem is past a limit, or of a kind that it does not take
   */
  Result solve(Problem problem, Budget budget);

  /** Answers with no time limit. */
  default Result solve(Problem problem) {
    return solve(problem, Budget.unlimited());
  }

  /** When the solver {@code auto} runs this one. */
  default Role role() {
    return Role.SPECIALIST;
  }

  /** Whether it can show that this problem has no answer, given the time. */
  default Refuting refuting(Problem problem) {
    return role() == Role.LEARNING ? Refuting.WITH_PROOF : Refuting.BY_WORD;
  }

  /**
   * A solver for a series of turns at one problem, which may go on from where its last turn ended.
   * Between turns, only the bound on the diameter changes, and it never rises.
   */
  default CistSolver resumable() {
    return this;
  }

  /** This solver held to one formulation, if it has its own version of that. */
  default Optional<CistSolver> withModel(String model) {
    return Optional.empty();
  }
}
