package org.cist.core.refutation;

import static org.cist.core.refutation.InvalidRefutationException.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;

/** Replays the steps of {@link Argument.Cases} on a {@link CaseState}. */
final class CaseChecker implements Steps.Visitor<RuntimeException> {
  private final StoredNetwork graph;
  private final int k;
  private final Argument.Cases cases;
  private final Progress progress;
  private final CaseState state;
  private final Deque<Open> open = new ArrayDeque<>();
  private int steps;

  /** A vertex with a colour. */
  private record Pair(int vertex, int colour) {}

  /** An open step: its number from 1, what it assumes, and the mark of the state before it. */
  private record Open(int number, Pair assumed, int mark) {
    void require(boolean holds, String otherwise) {
      if (!holds) {
        throw new InvalidRefutationException("step " + number + " " + otherwise);
      }
    }
  }

  private CaseChecker(Claim claim, Argument.Cases cases, Progress progress) {
    this.graph = StoredNetwork.of(claim.network());
    this.k = claim.k();
    this.cases = cases;
    this.progress = progress;
    require(
        k >= 2 && IntStream.range(0, graph.order()).allMatch(v -> graph.degree(v) >= k),
        "this kind needs at least 2 trees, and no degree below their number");
    this.state = new CaseState(graph, k, cases.lightest());
  }

  static void check(Claim claim, Argument.Cases cases, Progress progress) {
    CaseChecker checker = new CaseChecker(claim, cases, progress);
    cases.steps().visit(checker);
    require(checker.state.dead(), "a case is left open after the last step");
  }

  @Override
  public void assume(int vertex, int colour) {
    if (steps % RefutationChecker.REPORT_EVERY == 0) {
      progress.advance("checking", steps, cases.steps().count());
    }
    Open step = new Open(++steps, new Pair(vertex, colour), state.mark());
    step.require(
        vertex >= 0 && vertex < graph.order() && colour >= 0 && colour < k,
        "names a vertex or a colour that is out of range");
    open.push(step);
    for (int other = 0; other < k; other++) {
      if (other != colour) {
        state.lose(vertex, other);
      }
    }
  }

  @Override
  public void close(List<int[]> symmetries) {
    Open step = open.pop();
    step.require(state.dead(), "leaves its case open");
    state.undo(step.mark());
    state.lose(step.assumed().vertex(), step.assumed().colour());
    if (symmetries.isEmpty()) {
      return;
    }
    symmetries.forEach(images -> requireSymmetry(step, images));
    List<Pair> orbit = new ArrayList<>(List.of(step.assumed()));
    Set<Pair> seen = new HashSet<>(orbit);
    for (int i = 0; i < orbit.size(); i++) {
      for (int[] images : symmetries) {
        Pair next = image(orbit.get(i), images);
        if (seen.add(next)) {
          orbit.add(next);
          state.lose(next.vertex(), next.colour());
        }
      }
    }
  }

  private Pair image(Pair pair, int[] images) {
    return new Pair(images[pair.vertex()], images[graph.order() + pair.colour()]);
  }

  private void requireSymmetry(Open step, int[] images) {
    int order = graph.order();
    step.require(
        images.length == order + k && permutes(images, 0, order) && permutes(images, order, k),
        "has a symmetry that is no permutation of the vertices and of the colours");
    step.require(
        !cases.lightest() || images[order] == 0, "has a symmetry that moves the lightest colour");
    for (int v = 0; v < order; v++) {
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        step.require(
            graph.adjacent(images[v], images[graph.head(arc)]),
            "has a symmetry that is no automorphism");
      }
    }
    Set<Pair> assumed = new HashSet<>();
    open.forEach(above -> assumed.add(above.assumed()));
    for (Pair pair : assumed) {
      step.require(
          assumed.contains(image(pair, images)), "has a symmetry that changes what is assumed");
    }
  }

  private static boolean permutes(int[] images, int from, int count) {
    int[] sorted = Arrays.copyOfRange(images, from, from + count);
    Arrays.sort(sorted);
    return IntStream.range(0, count).allMatch(i -> sorted[i] == i);
  }
}
