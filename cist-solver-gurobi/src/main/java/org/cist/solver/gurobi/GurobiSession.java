package org.cist.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.cist.solver.Budget;
import org.cist.solver.SolverException;
import org.cist.solver.linear.Constraint;
import org.cist.solver.linear.LinearModel;
import org.cist.solver.linear.LinearResult;

/** Solves one model in a started environment. A unit of effort is one of Gurobi's work units. */
final class GurobiSession {
  private GurobiSession() {}

  /**
   * The version of the user's jar. A constant named in this code would be the one compiled with.
   */
  static String version() {
    StringJoiner version = new StringJoiner(".", "Gurobi ", "");
    try {
      for (String part : List.of("MAJOR", "MINOR", "TECHNICAL")) {
        version.add(String.valueOf(GRB.class.getField("VERSION_" + part).get(null)));
      }
      return version.toString();
    } catch (ReflectiveOperationException e) {
      return "Gurobi";
    }
  }

  static LinearResult solve(
      GRBEnv environment, LinearModel model, Budget budget, Consumer<int[]> onSolution) {
    try {
      GRBModel translated = new GRBModel(environment);
      try {
        return solve(model, translated, budget, onSolution);
      } finally {
        translated.dispose();
      }
    } catch (GRBException e) {
      throw GurobiErrors.failure(e);
    }
  }

  private static LinearResult solve(
      LinearModel model, GRBModel translated, Budget budget, Consumer<int[]> onSolution)
      throws GRBException {
    GRBVar[] variables = new GRBVar[model.variableCount()];
    for (int v = 0; v < variables.length; v++) {
      double cost = model.objective().orElse(-1) == v ? 1 : 0;
      variables[v] =
          translated.addVar(
              model.lower(v),
              model.upper(v),
              cost,
              model.isBinary(v) ? GRB.BINARY : GRB.INTEGER,
              "");
    }
    if (!model.forEachConstraint(budget, row -> post(translated, variables, row))) {
      return LinearResult.stopped();
    }
    translated.set(GRB.IntParam.Threads, budget.threads());
    translated.set(GRB.IntParam.Seed, budget.smallSeed());
    // A gurobi.env in the working folder may set these three, on which the proofs depend.
    translated.set(GRB.DoubleParam.MIPGap, 0);
    translated.set(GRB.DoubleParam.MIPGapAbs, 0);
    translated.set(GRB.DoubleParam.Cutoff, GRB.INFINITY);
    translated.set(GRB.DoubleParam.TimeLimit, budget.remainingSeconds() + 1);
    translated.set(GRB.DoubleParam.WorkLimit, Math.min(GRB.INFINITY, budget.effort()));
    translated.setCallback(new Watcher(variables, budget, onSolution));
    translated.optimize();
    boolean solved = translated.get(GRB.IntAttr.SolCount) > 0;
    Optional<int[]> values =
        solved
            ? Optional.of(rounded(translated.get(GRB.DoubleAttr.X, variables)))
            : Optional.empty();
    double bound =
        solved && model.objective().isPresent()
            ? translated.get(GRB.DoubleAttr.ObjBound)
            : Double.NEGATIVE_INFINITY;
    return result(model, translated.get(GRB.IntAttr.Status), values, bound);
  }

  /** Reads Gurobi's status. Every variable is bounded, so "or unbounded" means infeasible. */
  static LinearResult result(LinearModel model, int status, Optional<int[]> values, double bound) {
    return switch (status) {
      case GRB.Status.OPTIMAL -> withinGap(model, values.orElseThrow(), bound);
      case GRB.Status.INFEASIBLE, GRB.Status.INF_OR_UNBD -> LinearResult.infeasible();
      // A gurobi.env may set any of these limits.
      case GRB.Status.TIME_LIMIT,
          GRB.Status.WORK_LIMIT,
          GRB.Status.ITERATION_LIMIT,
          GRB.Status.NODE_LIMIT,
          GRB.Status.SOLUTION_LIMIT,
          GRB.Status.USER_OBJ_LIMIT,
          GRB.Status.MEM_LIMIT,
          GRB.Status.INTERRUPTED ->
          values.map(found -> LinearResult.stopped(found, bound)).orElse(LinearResult.stopped());
      default -> throw new SolverException("Gurobi stopped with the status " + status);
    };
  }

  /** Gurobi's "optimal" means within its gaps, so only its bound proves that none is better. */
  private static LinearResult withinGap(LinearModel model, int[] values, double bound) {
    LinearResult claimed = LinearResult.optimal(model, values);
    LinearResult proved = LinearResult.stopped(values, bound);
    return proved.bound() >= claimed.bound() ? claimed : proved;
  }

  private static void post(GRBModel translated, GRBVar[] variables, Constraint row) {
    GRBLinExpr sum = new GRBLinExpr();
    for (int i = 0; i < row.variables().length; i++) {
      sum.addTerm(row.coefficients()[i], variables[row.variables()[i]]);
    }
    char sense =
        switch (row.sense()) {
          case AT_MOST -> GRB.LESS_EQUAL;
          case EQUAL -> GRB.EQUAL;
          case AT_LEAST -> GRB.GREATER_EQUAL;
        };
    try {
      translated.addConstr(sum, sense, row.constant(), "");
    } catch (GRBException e) {
      throw GurobiErrors.failure(e);
    }
  }

  private static int[] rounded(double[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) Math.round(value)).toArray();
  }

  /** Gurobi calls this often in every phase, so it also carries the request to stop. */
  private static final class Watcher extends GRBCallback {
    private final GRBVar[] variables;
    private final Budget budget;
    private final Consumer<int[]> onSolution;

    Watcher(GRBVar[] variables, Budget budget, Consumer<int[]> onSolution) {
      this.variables = variables;
      this.budget = budget;
      this.onSolution = onSolution;
    }

    @Override
    protected void callback() {
      try {
        if (where == GRB.Callback.MIPSOL) {
          onSolution.accept(rounded(getSolution(variables)));
        }
      } catch (GRBException expected) {
        // Only a report on the way is lost; the best solution is read again at the end.
      }
      if (budget.exhausted()) {
        abort();
      }
    }
  }
}
