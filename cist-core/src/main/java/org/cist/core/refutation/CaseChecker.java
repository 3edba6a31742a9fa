package org.cist.core.refutation;

import static org.cist.core.refutation.InvalidRefutationException.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;

/** Replays one list of steps on a {@link CaseState}. It holds only the steps that are open. */
final class CaseChecker implements Steps.Visitor<RuntimeException> {
  private final StoredNetwork graph;
  private final int k;
  private final boolean lightest;
  private final BitSet assumedBefore;
  private final long total;
  private final Progress progress;
  private final CaseState state;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<OpenPart> named = new ArrayList<>();
  private long steps;

  /** Whether the list at hand has ended with a name, so that its state is that part's to refute. */
  private boolean putOff;

  /** An open step: its number from 1, its vertex v and colour c as vk + c, and the state before. */
  private record Open(long number, int pair, int mark) {
    void require(boolean holds, String otherwise) {
      if (!holds) {
        throw new InvalidRefutationException("step " + number + " " + otherwise);
      }
    }
  }

  private CaseChecker(
      StoredNetwork graph, int k, boolean lightest, OpenPart start, long total, Progress progress) {
    require(
        k >= 2 && IntStream.range(0, graph.order()).allMatch(v -> graph.degree(v) >= k),
        "this kind needs at least 2 trees, and no degree below their number");
    this.graph = graph;
    this.k = k;
    this.lightest = lightest;
    this.assumedBefore = start.assumed();
    this.total = total;
    this.progress = progress;
    this.state = new CaseState(graph, k, lightest);
    start.lost().stream().forEach(this::lose);
  }

  /** Checks a whole refutation, which may name no part. */
  static void check(Claim claim, Argument.Cases cases, Progress progress) {
    List<OpenPart> open = new PartChecker(claim, cases, progress).open();
    if (!open.isEmpty()) {
      throw new InputException(
          "the refutation goes on in the part %s; check the folder that holds its parts",
          open.get(0).name());
    }
  }

  /** Checks a list from a state. It refutes that state if the parts that it names do theirs. */
  static List<OpenPart> check(
      StoredNetwork graph, int k, boolean lightest, OpenPart start, Steps list, Progress progress) {
    CaseChecker checker = new CaseChecker(graph, k, lightest, start, list.total(), progress);
    list.visit(checker);
    require(
        checker.open.isEmpty() && (checker.putOff || checker.state.dead()),
        "a case is left open after the last step");
    return checker.named;
  }

  @Override
  public void assume(int vertex, int colour) {
    if (steps % RefutationChecker.REPORT_EVERY == 0) {
      progress.advance("checking", steps, total);
    }
    Open step = new Open(++steps, vertex * k + colour, state.mark());
    step.require(!putOff, "follows the name of a part");
    step.require(
        vertex >= 0 && vertex < graph.order() && colour >= 0 && colour < k,
        "names a vertex or a colour that is out of range");
    open.push(step);
    state.assume(vertex, colour);
  }

  @Override
  public void putOff(String part) {
    named.add(new OpenPart(part, state.lost(), assumed()));
    putOff = true;
  }

  @Override
  public void close(List<int[]> symmetries) {
    Open step = open.pop();
    step.require(putOff || state.dead(), "leaves its case open");
    putOff = false;
    state.undo(step.mark());
    lose(step.pair());
    if (symmetries.isEmpty()) {
      return;
    }
    symmetries.forEach(images -> requireSymmetry(step, images));
    List<Integer> orbit = new ArrayList<>(List.of(step.pair()));
    BitSet seen = new BitSet();
    seen.set(step.pair());
    for (int i = 0; i < orbit.size(); i++) {
      for (int[] images : symmetries) {
        int next = image(orbit.get(i), images);
        if (!seen.get(next)) {
          seen.set(next);
          orbit.add(next);
          lose(next);
        }
      }
    }
  }

  private void lose(int pair) {
    state.lose(pair / k, pair % k);
  }

  private BitSet assumed() {
    BitSet assumed = (BitSet) assumedBefore.clone();
    open.forEach(above -> assumed.set(above.pair()));
    return assumed;
  }

  private int image(int pair, int[] images) {
    return images[pair / k] * k + images[graph.order() + pair % k];
  }

  private void requireSymmetry(Open step, int[] images) {
    int order = graph.order();
    step.require(
        images.length == order + k && permutes(images, 0, order) && permutes(images, order, k),
        "has a symmetry that is no permutation of the vertices and of the colours");
    step.require(!lightest || images[order] == 0, "has a symmetry that moves the lightest colour");
    // An edge with a moved end is tested from that end, and the others stay where they are.
    for (int v = 0; v < order; v++) {
      for (int arc = graph.firstArc(v); images[v] != v && arc < graph.firstArc(v + 1); arc++) {
        step.require(
            state.adjacent(images[v], images[graph.head(arc)]),
            "has a symmetry that is no automorphism");
      }
    }
    BitSet assumed = assumed();
    step.require(
        assumed.stream().allMatch(pair -> assumed.get(image(pair, images))),
        "has a symmetry that changes what is assumed");
  }

  private static boolean permutes(int[] images, int from, int count) {
    BitSet seen = new BitSet(count);
    for (int i = from; i < from + count; i++) {
      if (images[i] >= 0 && images[i] < count) {
        seen.set(images[i]);
      }
    }
    return seen.cardinality() == count;
  }
}
