package org.cist.solver.internal.formulations;

import static org.cist.solver.linear.Constraint.Sense.AT_LEAST;
import static org.cist.solver.linear.Constraint.Sense.AT_MOST;
import static org.cist.solver.linear.Constraint.Sense.EQUAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.internal.graphs.Distances;

/**
 * A model with no big M, in which within[v][d] says that v has depth at most d.
 *
 * <p>A tree has diameter at most 2h exactly when it has depth at most h from one root, and at most
 * 2h + 1 exactly when it has depth at most h from the nearer end of a root edge. So level 0 holds
 * the root and, for an odd bound, one of its children. With no bound, h is N/2, which is the depth
 * of a path from its centre.
 */
final class LayeredModel extends TreeModel {
  /** Literals are variables, their complements by {@code ~}, and these two constants. */
  private static final int TRUE = Integer.MAX_VALUE;

  private static final int FALSE = ~TRUE;

  private final int height;
  private final int[][] inner;

  /** Whether level 0 may hold two vertices. */
  private final int odd;

  /** When minimising: for each level, whether some vertex may lie below it. */
  private final int[] deeper;

  /**
   * Writes the model.
   *
   * @param pins level 0 of the first trees: a root, or for an odd bound a root edge
   */
  LayeredModel(Problem problem, List<int[]> pins, Budget budget) {
    super(problem, budget, nonZeros(problem.network(), problem.k(), bound(problem)));
    int bound = (int) bound(problem);
    boolean minimising = problem.objective() != Objective.NONE;
    height = bound / 2;
    inner = new int[problem.k()][order];
    odd = minimising ? lp.binary("odd") : bound % 2 == 1 ? TRUE : FALSE;
    deeper = IntStream.range(0, minimising ? height : 0).map(d -> lp.binary("deeper", d)).toArray();
    for (int i = 0; i < problem.k(); i++) {
      tree(i, i < pins.size() ? pins.get(i) : new int[0]);
    }
    forEachVertex(v -> atMostOneTree(inner, v, "inner_once"));
    forEachArc(
        (arc, v, u) -> {
          if (v < u) {
            for (int[] chosen : parent) {
              lp.term(1, chosen[arc]).term(1, chosen[graph.arc(u, v)]);
            }
            lp.close(AT_MOST, 1, "edge_once");
          }
        });
    if (minimising) {
      objective(bound);
    }
  }

  /** A bound that no tree can exceed is as good as none, and an even one makes a simpler model. */
  private static long bound(Problem problem) {
    long longest = Math.min(problem.network().lastVertex(), Integer.MAX_VALUE);
    long asked = problem.maxDiameter().orElse(Integer.MAX_VALUE);
    return asked <= longest ? asked : longest + longest % 2;
  }

  /** About how many non-zeros the model has for a bound on the diameter. */
  static double nonZeros(Network network, int k, long bound) {
    double arcs = 2 * network.edgeCount().doubleValue();
    long height = bound / 2;
    return k
        * (arcs * (3.0 * height + 6) + network.vertexCount().doubleValue() * (2.0 * height + 4));
  }

  private void tree(int i, int[] pin) {
    int[] chosen = parent[i];
    int[] root = new int[order];
    int[][] within = levels(i, pin);
    forEachVertex(
        v -> root[v] = pin.length == 0 ? lp.binary("root", i + 1, v) : v == pin[0] ? TRUE : FALSE);
    forEachVertex(v -> inner[i][v] = lp.binary("inner", i + 1, v));
    forEachArc((arc, v, u) -> chosen[arc] = lp.binary("parent", i + 1, v, u));
    forEachVertex(
        v -> {
          sumAt(v, chosen);
          lp.close(EQUAL, 1 - add(1, root[v]), "one_parent");
          clause("root_level", ~root[v], within[v][0]);
          clause("height", within[v][height]);
          for (int d = 0; d < height; d++) {
            clause("nested", ~within[v][d], within[v][d + 1]);
          }
          for (int d = 0; d < deeper.length; d++) {
            clause("deeper", within[v][d], deeper[d]);
          }
        });
    forEachArc(
        (arc, v, u) -> {
          // A pinned root edge has no direction, so the end that is called the root may be a leaf.
          if (pin.length < 2 || v != pin[1] || u != pin[0]) {
            clause("parent_inner", ~chosen[arc], inner[i][u]);
          }
          clause("root_edge", ~chosen[arc], ~within[v][0], root[u]);
          for (int d = 1; d <= height; d++) {
            clause("level", ~chosen[arc], ~within[v][d], within[u][d - 1]);
          }
        });
    if (pin.length == 0) {
      forEachVertex(v -> lp.term(1, root[v]));
      lp.close(EQUAL, 1, "one_root");
      int constant = IntStream.range(0, order).map(v -> add(1, within[v][0])).sum() + add(-1, odd);
      lp.close(AT_MOST, 1 - constant, "level_zero");
    }
    for (long required : problem.inner(i)) {
      int v = (int) required;
      clause("required", inner[i][v]);
      for (int port = 0; port < graph.degree(v); port++) {
        lp.term(1, chosen[graph.arc((int) graph.neighbour(v, port), v)]);
      }
      sumAt(v, chosen).close(AT_LEAST, 2, "required_degree");
    }
  }

  /** No vertex is nearer to a pinned level 0 in the tree than in the graph. */
  private int[][] levels(int i, int[] pin) {
    int[] distance = pin.length == 0 ? new int[order] : Distances.from(graph, pin);
    int[][] within = new int[order][height + 1];
    forEachVertex(
        v -> {
          boolean pinned = pin.length > 0 && distance[v] == 0;
          for (int d = 0; d <= height; d++) {
            within[v][d] =
                d < distance[v]
                    ? FALSE
                    : pinned || d == height ? TRUE : lp.binary("within", i + 1, v, d);
          }
        });
    return within;
  }

  private void objective(int bound) {
    for (int d = 1; d < height; d++) {
      clause("deeper_nested", ~deeper[d], deeper[d - 1]);
    }
    int diameter = lp.variable("diameter", 0, bound);
    Arrays.stream(deeper).forEach(level -> lp.term(2, level));
    lp.term(1, odd).term(-1, diameter).close(EQUAL, 0, "diameter");
    if (problem.objective() == Objective.RADIUS) {
      int radius = lp.variable("radius", 0, (bound + 1) / 2);
      lp.term(2, radius).term(-1, diameter).close(AT_LEAST, 0, "radius");
      lp.minimize(radius);
    } else {
      lp.minimize(diameter);
    }
  }

  /** At least one of the literals is true. */
  private void clause(String label, int... literals) {
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
    }
    int constant = 0;
    for (int literal : literals) {
      constant += add(1, literal);
    }
    lp.close(AT_LEAST, 1 - constant, label);
  }

  /** Adds a multiple of a literal to the open constraint, and returns the part that is constant. */
  private int add(int coefficient, int literal) {
    if (literal != TRUE && literal != FALSE) {
      lp.term(literal < 0 ? -coefficient : coefficient, literal < 0 ? ~literal : literal);
    }
    return literal == TRUE || (literal < 0 && literal != FALSE) ? coefficient : 0;
  }
}
