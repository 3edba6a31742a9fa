package org.cist.solver.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cist.core.Tree;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Lemmas;
import org.cist.core.refutation.Refutation;
import org.cist.solver.Problem;
import org.cist.solver.internal.formulations.RootCases;
import org.cist.solver.internal.graphs.Distances;
import org.jspecify.annotations.Nullable;

/**
 * Whether there are trees within a diameter: the layered model as clauses, in one of the {@link
 * RootCases} after another. Level 0 of a tree is one vertex, or for an odd bound two that are each
 * other's parents; a vertex that is within a depth has its parent within one less.
 */
final class LayerQuestion extends Question {
  private final int bound;
  private final int height;
  private final int ends;
  private final RootCases cases;
  private final List<Argument.Case> refuted = new ArrayList<>();
  private long size;

  /** The clauses of the case under way. */
  private @Nullable ClauseLearner current;

  /** Takes a bound of at most N. */
  LayerQuestion(Problem problem, Effort effort) {
    super(problem, effort, literals(problem));
    bound = problem.maxDiameter().orElseThrow();
    height = bound / 2;
    ends = 1 + bound % 2;
    cases = RootCases.of(problem, bound);
  }

  private static double literals(Problem problem) {
    double k = problem.k();
    double size = problem.network().edgeCount().doubleValue() + problem.network().lastVertex();
    return k * size * (4.0 * problem.maxDiameter().orElseThrow() + 2 * k + 16)
        + requiredLiterals(problem);
  }

  private int parent(int arc, int c) {
    return 1 + k * (order + arc) + c;
  }

  private int within(int v, int c, int depth) {
    return 1 + k * (order + arcs) + (height + 1) * (k * v + c) + depth;
  }

  /** The next variable says that this end is v or an earlier vertex. */
  private int end(int v, int c, int which) {
    return within(order, 0, 0) + 2 * (ends * (k * v + c) + which);
  }

  @Override
  Optional<Refutation> decide(Consumer<List<Tree>> found) {
    while (refuted.size() < cases.pins().size()) {
      List<int[]> roots = cases.pins().get(refuted.size());
      if (current == null && !refuted.isEmpty()) {
        ClauseLearner.makeRoom(problem.network(), literals(problem), effort);
      }
      effort.budget.listener().advance("root cases", refuted.size(), cases.pins().size());
      ClauseLearner sat = current != null ? current : clauses(roots);
      current = sat;
      if (sat.solve()) {
        found.accept(IntStream.range(0, k).mapToObj(c -> tree(sat, c)).toList());
        return Optional.empty();
      }
      Argument.Case done = new Argument.Case(roots, sat.lemmas());
      refuted.add(done);
      current = null;
      size += done.lemmas().size();
      Lemmas.requireSize(size);
    }
    return Optional.of(
        new Refutation(problem.denial(), new Argument.Layers(cases.symmetries(), refuted)));
  }

  private ClauseLearner clauses(List<int[]> roots) {
    ClauseLearner sat = new ClauseLearner(end(order, 0, 0) - 1, effort);
    for (int c = 0; c < roots.size(); c++) {
      int[] distance = Distances.from(graph, roots.get(c));
      for (int v = 0; v < order; v++) {
        sat.add(distance[v] == 0 ? within(v, c, 0) : -within(v, c, 0));
        // These follow by unit propagation. Known at once, they spare most of the clauses.
        for (int depth = 1; depth <= height && depth < distance[v]; depth++) {
          sat.add(-within(v, c, depth));
        }
      }
    }
    for (int v = 0; v < order; v++) {
      exactlyOneColour(sat, v);
      for (int c = 0; c < k; c++) {
        addDepths(sat, v, c);
        addParents(sat, v, c);
      }
    }
    for (int c = 0; c < k; c++) {
      for (long v : problem.inner(c)) {
        addRequired(sat, (int) v, c);
      }
    }
    return sat;
  }

  private void addDepths(ClauseLearner sat, int v, int c) {
    sat.add(within(v, c, height));
    sat.add(-within(v, c, 0), end(v, c, 0), end(v, c, ends - 1));
    for (int which = 0; which < ends; which++) {
      int here = end(v, c, which);
      sat.add(-here, here + 1);
      if (v > 0) {
        int earlier = end(v - 1, c, which) + 1;
        sat.add(-earlier, here + 1);
        sat.add(-earlier, -here);
      }
    }
    int[] out = arcsOf(v);
    for (int depth = 0; depth < height; depth++) {
      int[] supported = new int[out.length + 2];
      for (int i = 0; i < out.length; i++) {
        supported[i] = within(graph.head(out[i]), c, depth);
      }
      supported[out.length] = within(v, c, 0);
      supported[out.length + 1] = -within(v, c, depth + 1);
      sat.add(supported);
      sat.add(-within(v, c, depth), within(v, c, depth + 1));
    }
  }

  private void addParents(ClauseLearner sat, int v, int c) {
    int[] out = arcsOf(v);
    IntStream.Builder some = IntStream.builder();
    if (ends == 1) {
      some.add(within(v, c, 0));
    }
    for (int arc : out) {
      int u = graph.head(arc);
      int chosen = parent(arc, c);
      some.add(chosen);
      sat.add(-chosen, colour(u, c));
      if (ends == 1) {
        sat.add(-chosen, -within(v, c, 0));
      } else {
        sat.add(-chosen, -within(v, c, 0), within(u, c, 0));
      }
      for (int depth = 0; depth < height; depth++) {
        sat.add(-chosen, -within(v, c, depth + 1), within(u, c, depth));
      }
      for (int d = c + 1; d < k; d++) {
        sat.add(-chosen, -parent(graph.arc(u, v), d));
      }
      // A spare parent does no harm, unless it is counted as an edge of a required vertex.
      for (int other = out[0]; other < arc && problem.requiresInner(); other++) {
        sat.add(-chosen, -parent(other, c));
      }
    }
    sat.add(some.build().toArray());
  }

  private void addRequired(ClauseLearner sat, int v, int c) {
    sat.add(colour(v, c));
    atLeastTwo(
        sat,
        Arrays.stream(arcsOf(v))
            .mapToObj(arc -> new int[] {parent(arc, c), parent(graph.arc(graph.head(arc), v), c)})
            .toList());
  }

  private Tree tree(ClauseLearner sat, int c) {
    int root =
        IntStream.range(0, order).filter(v -> sat.value(within(v, c, 0))).findFirst().orElseThrow();
    int[] parents = new int[order];
    for (int v = 0; v < order; v++) {
      parents[v] =
          v == root
              ? root
              : graph.head(
                  Arrays.stream(arcsOf(v))
                      .filter(arc -> sat.value(parent(arc, c)))
                      .findFirst()
                      .orElseThrow());
    }
    return Tree.of(parents);
  }
}
