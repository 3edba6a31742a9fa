package org.cist.solver.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.Tree;
import org.cist.core.refutation.Argument;
import org.cist.core.refutation.Claim;
import org.cist.core.refutation.Refutation;
import org.cist.solver.Problem;
import org.cist.solver.internal.partition.PartitionTrees;
import org.cist.solver.internal.partition.VertexCuts;

/**
 * Whether there are trees of any diameter. The clauses give each vertex a colour, and an edge of
 * its own to each other colour. While a solution has a split colour, the {@link VertexCuts} that it
 * violates are added for every colour.
 *
 * <p>A required vertex has two edges in its tree: from vertices that hang on it, or links to its
 * own colour. Cycles of links are excluded as they appear.
 */
final class CutQuestion extends Question {
  /** More cuts in one round cost more than the rounds that they save. */
  private static final int CUTS_PER_ROUND = 100;

  private final ClauseLearner sat;
  private final int[] first;
  private final List<int[]> cuts = new ArrayList<>();
  private final List<int[]> cycles = new ArrayList<>();

  /** The edges at required vertices, each with its lower end first. */
  private final Set<List<Integer>> linkable = new LinkedHashSet<>();

  CutQuestion(Problem problem, Effort effort) {
    super(problem, effort, literals(problem));
    sat = new ClauseLearner(order * k + arcs * (k + (problem.requiresInner() ? 2 : 1)), effort);
    first = problem.requiresInner() ? new int[0] : breakSymmetry();
    IntStream.range(0, order).forEach(this::addVertex);
    for (int c = 0; c < k; c++) {
      for (long v : problem.inner(c)) {
        addRequired((int) v, c);
      }
    }
  }

  private static double literals(Problem problem) {
    double k = problem.k();
    Network network = problem.network();
    return 12 * k * network.edgeCount().doubleValue()
        + k * k * network.vertexCount().doubleValue()
        + requiredLiterals(problem);
  }

  private int owns(int arc) {
    return 1 + k * order + arc;
  }

  private int hangs(int arc, int c) {
    return 1 + k * order + arcs + k * arc + c;
  }

  private int link(int v, int u) {
    return 1 + k * order + (k + 1) * arcs + (v < u ? graph.arc(v, u) : graph.arc(u, v));
  }

  @Override
  Optional<Refutation> decide(Consumer<List<Tree>> found) {
    while (sat.solve()) {
      int[] colours = IntStream.range(0, order).map(this::colourOf).toArray();
      List<int[]> links =
          linkable.stream()
              .filter(edge -> sat.value(link(edge.get(0), edge.get(1))))
              .map(edge -> new int[] {edge.get(0), edge.get(1)})
              .toList();
      if (!refine(colours, links)) {
        found.accept(PartitionTrees.of(graph, k, colours, this::hangsOn, links));
        return Optional.empty();
      }
    }
    Claim claim = new Claim(problem.network(), k, problem.denial().inner(), OptionalInt.empty());
    return Optional.of(
        new Refutation(claim, new Argument.Clauses(first, cuts, cycles, sat.lemmas())));
  }

  /** The neighbours of a vertex of least degree hold all colours, so fixing those gains most. */
  private int[] breakSymmetry() {
    int tightest =
        IntStream.range(0, order)
            .boxed()
            .min(Comparator.comparingInt(v -> graph.degree(v)))
            .orElseThrow();
    int[] fixed = Arrays.stream(arcsOf(tightest)).limit(k - 1L).map(graph::head).toArray();
    for (int i = 0; i < fixed.length; i++) {
      for (int c = i + 1; c < k; c++) {
        sat.add(-colour(fixed[i], c));
      }
    }
    return fixed;
  }

  private void addVertex(int v) {
    exactlyOneColour(sat, v);
    int[] out = arcsOf(v);
    for (int c = 0; c < k; c++) {
      int[] placed = new int[out.length + 1];
      placed[out.length] = colour(v, c);
      for (int i = 0; i < out.length; i++) {
        placed[i] = hangs(out[i], c);
        sat.add(-placed[i], owns(out[i]));
        sat.add(-placed[i], colour(graph.head(out[i]), c));
      }
      sat.add(placed);
    }
    for (int arc : out) {
      if (v < graph.head(arc)) {
        sat.add(-owns(arc), -owns(graph.arc(graph.head(arc), v)));
      }
    }
    if (out.length + 1 < order) {
      addCut(Arrays.stream(out).map(graph::head).toArray());
    }
  }

  private void addRequired(int v, int c) {
    sat.add(colour(v, c));
    List<int[]> edges = new ArrayList<>();
    for (int arc : arcsOf(v)) {
      int u = graph.head(arc);
      int child = hangs(graph.arc(u, v), c);
      edges.add(new int[] {link(v, u), child});
      linkable.add(List.of(Math.min(u, v), Math.max(u, v)));
      sat.add(-link(v, u), colour(u, c));
      sat.add(-child, -colour(u, c));
      for (int other : arcsOf(u)) {
        if (graph.head(other) != v) {
          sat.add(-child, -hangs(other, c));
        }
      }
    }
    atLeastTwo(sat, edges);
  }

  private void addCut(int[] cut) {
    for (int c = 0; c < k; c++) {
      int[] clause = new int[cut.length];
      for (int i = 0; i < cut.length; i++) {
        clause[i] = colour(cut[i], c);
      }
      sat.add(clause);
    }
  }

  /** Excludes a solution that gives no trees, and says whether it was one. */
  private boolean refine(int[] colours, List<int[]> links) {
    List<int[]> violated = VertexCuts.violated(graph, colours, CUTS_PER_ROUND);
    List<int[]> closed = PartitionTrees.cycles(order, links);
    effort.add((violated.size() + 1L) * arcs / 8);
    violated.forEach(this::addCut);
    for (int[] cycle : closed) {
      sat.add(
          IntStream.range(0, cycle.length)
              .map(i -> -link(cycle[i], cycle[(i + 1) % cycle.length]))
              .toArray());
    }
    cuts.addAll(violated);
    cycles.addAll(closed);
    return !violated.isEmpty() || !closed.isEmpty();
  }

  private int colourOf(int v) {
    return IntStream.range(0, k).filter(c -> sat.value(colour(v, c))).findFirst().orElseThrow();
  }

  private int hangsOn(int v, int c) {
    return graph.head(
        Arrays.stream(arcsOf(v)).filter(arc -> sat.value(hangs(arc, c))).findFirst().orElseThrow());
  }
}
