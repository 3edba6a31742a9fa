package org.cist.solver.sat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.refutation.Lemmas;
import org.cist.solver.UnsolvedException;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.datastructures.MSClause;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/**
 * LogicNG's MiniSat, in DIMACS literals. It takes more clauses between solves, and keeps what it
 * has learnt; that needs LogicNG's "incremental" mode, which is for taking clauses back, to be off.
 */
final class ClauseLearner {
  /** Past this the solver would take gigabytes. */
  private static final double MAX_LITERALS = 20_000_000;

  private static final double BYTES_PER_LITERAL = 100;

  /** Adding a literal allocates, and so costs several steps. */
  private static final double STEPS_PER_LITERAL = 2;

  private static final int CLAUSES_BETWEEN_CHECKS = 4096;

  /** The first entry of a step in LogicNG's proof that adds a clause. */
  private static final int ADDED = 1;

  private final Effort effort;
  private final MiniSat2Solver solver;
  private final Lemmas.Builder lemmas = Lemmas.builder();

  /** LogicNG has no seed, so a seed renumbers the variables, which breaks its ties differently. */
  private final int[] toSolver;

  private final int[] fromSolver;
  private int clauses;
  private boolean atLevelZero;

  /**
   * Counts the work of adding so many literals at once, before any memory is taken for them.
   *
   * @throws InputException if they are too many
   */
  static void makeRoom(Network network, double literals, Effort effort) {
    if (literals > MAX_LITERALS) {
      throw new InputException(
          "the clauses for %s would have about %,.0f literals, past the limit of %,.0f for sat; the"
              + " solver `search` needs none",
          network.name(), literals, MAX_LITERALS);
    }
    Limits.requireHeap("the clauses for " + network.name(), (long) (BYTES_PER_LITERAL * literals));
    effort.spend(STEPS_PER_LITERAL * literals);
  }

  ClauseLearner(int variables, Effort effort) {
    this.effort = effort;
    solver =
        new MiniSat2Solver(
            MiniSatConfig.builder().incremental(false).proofGeneration(true).build()) {
          @Override
          protected void uncheckedEnqueue(int literal, MSClause reason) {
            effort.add(1);
            super.uncheckedEnqueue(literal, reason);
          }

          @Override
          protected MSClause propagate() {
            atLevelZero = decisionLevel() == 0;
            return super.propagate();
          }
        };
    fromSolver = IntStream.rangeClosed(1, variables).toArray();
    toSolver = new int[variables + 1];
    SplittableRandom random = new SplittableRandom(effort.seed);
    for (int i = 0; i < variables; i++) {
      int other = effort.seed == 0 ? i : random.nextInt(i, variables);
      int variable = fromSolver[other];
      fromSolver[other] = fromSolver[i];
      fromSolver[i] = variable;
      toSolver[variable] = solver.newVar(true, true);
    }
  }

  void add(int... clause) {
    LNGIntVector literals = new LNGIntVector(Math.max(1, clause.length));
    for (int literal : clause) {
      literals.push(MiniSatStyleSolver.mkLit(toSolver[Math.abs(literal)], literal < 0));
    }
    solver.addClause(literals, null);
    // What it logs here, the clause without its false literals, unit propagation finds again.
    solver.pgProof().clear();
    solver.pgOriginalClauses().clear();
    if (++clauses % CLAUSES_BETWEEN_CHECKS == 0) {
      effort.budget.check();
    }
  }

  /**
   * Whether the clauses so far have a solution.
   *
   * @throws UnsolvedException if the budget ends first
   */
  boolean solve() {
    effort.spend(0);
    Tristate result =
        solver.solve(
            new SATHandler() {
              @Override
              public boolean detectedConflict() {
                keepLemmas();
                // A conflict before any decision is the answer, and a later solve would miss it.
                return atLevelZero || !effort.over();
              }
            });
    keepLemmas();
    if (result == Tristate.UNDEF) {
      throw new UnsolvedException(effort.budget.stopReason());
    }
    return result == Tristate.TRUE;
  }

  private void keepLemmas() {
    for (LNGIntVector step : solver.pgProof()) {
      if (step.get(0) == ADDED) {
        for (int i = 1; i < step.size(); i++) {
          lemmas.literal(Integer.signum(step.get(i)) * fromSolver[Math.abs(step.get(i)) - 1]);
        }
        lemmas.close();
        // A long clause takes long to derive, and to watch.
        effort.add(10L * step.size());
      }
    }
    solver.pgProof().clear();
  }

  /** A variable's value in the last solution. */
  boolean value(int variable) {
    return solver.model().get(toSolver[variable]);
  }

  /** Every clause that it has learnt, in order. */
  Lemmas lemmas() {
    return lemmas.build();
  }
}
