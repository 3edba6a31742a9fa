package org.cist.solver.internal.formulations;

import static org.cist.solver.linear.Constraint.Sense.AT_LEAST;
import static org.cist.solver.linear.Constraint.Sense.AT_MOST;
import static org.cist.solver.linear.Constraint.Sense.EQUAL;

import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;

/**
 * The ILP of the paper's appendix "Linear modeling", in its symbols: tree i, vertices j and k. Each
 * row is labelled with its equation.
 *
 * <p>There is one u for each edge that exists, which gives constraints (2) and (5) and makes (1)
 * count each edge once. Constraint (7) is the domain of y. M is N. A solution's D is at least the
 * largest radius, so the model cannot tell the diameter 2D - 1 from 2D.
 */
final class AppendixIlp extends TreeModel {
  /** Whether the edge of an arc is in tree i. */
  private final int[][] u;

  /** Whether a vertex is inner in tree i. */
  private final int[][] y;

  /** D, the largest distance from a tree's centre. */
  private final int radius;

  AppendixIlp(Problem problem, Budget budget) {
    super(requireExpressible(problem), budget, nonZeros(problem));
    u = new int[problem.k()][arcs];
    y = new int[problem.k()][order];
    radius =
        lp.variable(
            "D", 0, Math.min(order - 1, problem.maxDiameter().orElse(Integer.MAX_VALUE) / 2));
    for (int i = 0; i < problem.k(); i++) {
      spanning(i);
      innerVertices(i);
      depths(i);
    }
    forEachArc(
        (arc, j, k) -> {
          if (j < k) {
            // Constraint (3): an edge serves at most one tree.
            atMostOneTree(u, arc, "eq3");
          }
        });
    // Constraint (6): a vertex is inner in at most one tree.
    forEachVertex(j -> atMostOneTree(y, j, "eq6"));
    if (problem.objective() == Objective.RADIUS) {
      lp.minimize(radius);
    }
  }

  private static Problem requireExpressible(Problem problem) {
    if (problem.objective() == Objective.DIAMETER || problem.maxDiameter().orElse(0) % 2 == 1) {
      throw new InputException(
          "the paper's model bounds only the radius, so it cannot %s; use the model layered",
          problem.objective() == Objective.DIAMETER
              ? "minimise the diameter"
              : "take an odd bound on the diameter");
    }
    return problem;
  }

  private static double nonZeros(Problem problem) {
    Network network = problem.network();
    return problem.k()
        * (26 * network.edgeCount().doubleValue() + 9 * network.vertexCount().doubleValue());
  }

  private void spanning(int i) {
    forEachArc(
        (arc, j, k) -> u[i][arc] = j < k ? lp.binary("u", i + 1, j, k) : u[i][graph.arc(k, j)]);
    // Constraint (1): a tree has N - 1 edges.
    forEachArc((arc, j, k) -> lp.term(j < k ? 1 : 0, u[i][arc]));
    lp.close(EQUAL, order - 1, "eq1");
    if (order > 1) {
      // Constraint (4): a tree touches each vertex. The tree of one vertex has no edge to do so.
      forEachVertex(j -> sumAt(j, u[i]).close(AT_LEAST, 1, "eq4"));
    }
  }

  private void innerVertices(int i) {
    forEachVertex(
        j -> {
          y[i][j] = lp.binary("y", i + 1, j);
          // Constraint (8): an inner vertex has degree at least 2.
          sumAt(j, u[i]).term(-2, y[i][j]).close(AT_LEAST, 0, "eq8");
          // Constraint (9): any other has degree at most 1.
          sumAt(j, u[i]).term(-(order - 2), y[i][j]).close(AT_MOST, 1, "eq9");
        });
    // The generator constraints from the proof of Lemma 1.
    problem.inner(i).forEach(j -> lp.term(1, y[i][j.intValue()]).close(EQUAL, 1, "generator"));
  }

  private void depths(int i) {
    int bigM = order;
    int[] v = new int[order];
    int[] d = new int[order];
    int[] p = parent[i];
    forEachVertex(j -> v[j] = lp.binary("v", i + 1, j));
    forEachVertex(j -> d[j] = lp.variable("d", 0, order - 1, i + 1, j));
    forEachArc((arc, j, k) -> p[arc] = lp.binary("p", i + 1, k, j));
    // Constraint (10): a tree has one centre.
    forEachVertex(j -> lp.term(1, v[j]));
    lp.close(EQUAL, 1, "eq10");
    forEachVertex(
        j -> {
          // Constraint (12): each vertex but the centre has one parent.
          sumAt(j, p).term(1, v[j]).close(EQUAL, 1, "eq12");
          // Constraint (13): the centre has depth 0.
          lp.term(1, d[j]).term(bigM, v[j]).close(AT_MOST, bigM, "eq13");
          // Constraint (16): no depth is above D.
          lp.term(1, d[j]).term(-1, radius).close(AT_MOST, 0, "eq16");
        });
    forEachArc(
        (arc, j, k) -> {
          // Constraint (11): a parent is reached by an edge of the tree.
          lp.term(1, p[arc]).term(-1, u[i][arc]).close(AT_MOST, 0, "eq11");
          // Constraint (14) and constraint (15): a child is one deeper than its parent.
          lp.term(1, d[j]).term(-1, d[k]).term(-bigM, p[arc]).close(AT_LEAST, 1 - bigM, "eq14");
          lp.term(1, d[j]).term(-1, d[k]).term(bigM, p[arc]).close(AT_MOST, 1 + bigM, "eq15");
        });
  }
}
