package org.cist.solver.internal.formulations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.cist.solver.Budget;
import org.cist.solver.Incumbent;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.SolverException;
import org.cist.solver.UnsolvedException;
import org.cist.solver.engine.EngineRun;
import org.cist.solver.linear.LinearModel;
import org.cist.solver.linear.LinearResult;

/**
 * Solves a problem by asking an engine, in layered models, "are there trees within this diameter?"
 *
 * <p>To minimise, each round asks first about the lower bound, which starts at 2r - 1 and has the
 * smallest model, then about a looser one: just below the best trees, once there are some. A
 * question that is not settled waits for the next round, which has twice the effort.
 */
final class LayeredQuestions {
  private static final double FIRST_EFFORT = 5;

  /** What a case costs to build and presolve, even if it is refuted at once. */
  private static final double EFFORT_PER_NON_ZERO = 4e-6;

  private final Problem problem;
  private final Budget budget;
  private final EngineRun engine;
  private final Incumbent incumbent;

  /** For each bound that was asked about, the root cases that are not refuted yet. */
  private final Map<Integer, List<List<int[]>>> open = new HashMap<>();

  private int round;
  private double spent;

  LayeredQuestions(Problem problem, Budget budget, EngineRun engine) {
    this.problem = problem;
    this.budget = budget;
    this.engine = engine;
    this.incumbent = engine.incumbent();
  }

  /**
   * Asks until the incumbent is finished, or every allowed diameter is refuted.
   *
   * @throws UnsolvedException before that
   */
  void run() {
    if (problem.objective() == Objective.NONE) {
      for (int bound = incumbent.wanted(); !ask(bound, true); ) {
        round++;
      }
      return;
    }
    while (incumbent.diameterBound() <= incumbent.wanted()) {
      int tight = atStep(incumbent.diameterBound());
      if (!ask(tight, tight >= incumbent.wanted())) {
        for (int loose = looser(tight);
            loose >= incumbent.diameterBound() && loose > tight && ask(loose, false); ) {
          loose = incumbent.diameterBound() > tight ? tight : looser(tight);
        }
        round++;
      }
    }
  }

  /** Radius r allows the diameter 2r, so only even bounds are asked about then. */
  private int atStep(int bound) {
    return Math.min(
        incumbent.wanted(), problem.objective() == Objective.RADIUS ? bound + bound % 2 : bound);
  }

  private int looser(int tight) {
    int loose =
        atStep(
            incumbent.best().isPresent()
                ? incumbent.wanted()
                : tight + (2 + tight / 4) * (round + 1));
    while (loose > tight
        && LayeredModel.nonZeros(problem.network(), problem.k(), loose)
            > LinearModel.MAX_NON_ZEROS) {
      loose--;
    }
    return loose;
  }

  /** Works on one question, and says whether it is settled, by trees or by a higher bound. */
  private boolean ask(int bound, boolean onlyQuestion) {
    boolean unbounded = problem.maxDiameter().isEmpty() && bound == problem.network().lastVertex();
    Problem question =
        (unbounded ? problem : problem.withMaxDiameter(bound)).minimizing(Objective.NONE);
    List<List<int[]>> cases =
        open.computeIfAbsent(bound, b -> new ArrayList<>(RootCases.of(problem, b).pins()));
    int undecided = 0;
    for (Iterator<List<int[]>> each = cases.iterator(); each.hasNext(); ) {
      double left = budget.effort() - spent;
      if (left <= 0) {
        throw new UnsolvedException(budget.stopReason());
      }
      double effort =
          onlyQuestion && cases.size() == 1
              ? left
              : Math.min(left, Math.scalb(FIRST_EFFORT, round));
      LayeredModel model = new LayeredModel(question, each.next(), budget);
      LinearResult result = engine.solve(model, budget.withEffort(effort));
      spent += EFFORT_PER_NON_ZERO * model.model().nonZeros();
      if (result.values().isPresent()) {
        if (incumbent.best().orElseThrow().diameter() > bound) {
          throw new SolverException("the solver's trees are longer than its model allows");
        }
        return true;
      }
      if (result.status() == LinearResult.Status.INFEASIBLE) {
        each.remove();
      } else {
        budget.check();
        spent += effort;
        if (++undecided > round) {
          return false;
        }
      }
    }
    if (cases.isEmpty()) {
      incumbent.prove(bound + 1);
      if (problem.objective() != Objective.NONE) {
        budget.listener().note("proved: no trees have diameter at most " + bound);
      }
    }
    return cases.isEmpty();
  }
}
