package org.cist.solver.internal.formulations;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.cist.core.StoredNetwork;
import org.cist.solver.internal.graphs.Distances;

/** One root, or one pair of roots, from each orbit of a group of automorphisms. */
final class RootOrbits {
  private final StoredNetwork graph;

  /** The candidates for level 0: vertices, or edges. */
  private final List<int[]> roots = new ArrayList<>();

  /** For each automorphism, where it takes each candidate. */
  private final List<int[]> moves = new ArrayList<>();

  RootOrbits(StoredNetwork graph, List<int[]> automorphisms, boolean edges) {
    this.graph = graph;
    int[] rootOfArc = new int[graph.firstArc(graph.order())];
    for (int v = 0; v < graph.order(); v++) {
      if (!edges) {
        roots.add(new int[] {v});
      }
      for (int arc = graph.firstArc(v); edges && arc < graph.firstArc(v + 1); arc++) {
        int u = graph.head(arc);
        rootOfArc[arc] = v < u ? roots.size() : rootOfArc[graph.arc(u, v)];
        if (v < u) {
          roots.add(new int[] {v, u});
        }
      }
    }
    for (int[] image : automorphisms) {
      moves.add(
          roots.stream()
              .mapToInt(
                  root ->
                      edges ? rootOfArc[graph.arc(image[root[0]], image[root[1]])] : image[root[0]])
              .toArray());
    }
  }

  /** The number of candidates. */
  long roots() {
    return roots.size();
  }

  /** One case for each orbit, after a guess that also pins the second tree far away. */
  List<List<int[]>> singles(int k) {
    List<List<int[]>> cases = new ArrayList<>();
    for (int root : representatives(roots.size(), (move, item) -> moves.get(move)[item])) {
      int[] first = roots.get(root);
      if (k > 1 && cases.isEmpty()) {
        int[] distance = Distances.from(graph, first);
        cases.add(
            List.of(
                first,
                Collections.max(roots, Comparator.comparingLong(other -> gap(distance, other)))));
      }
      cases.add(List.of(first));
    }
    return cases;
  }

  /** One case for each orbit of pairs. Exchanging the two trees is one more symmetry. */
  List<List<int[]>> pairs() {
    int count = roots.size();
    Map<Integer, int[]> distances = new HashMap<>();
    List<Integer> pairs =
        representatives(
            count * count,
            (move, pair) -> {
              int a = moves.get(move)[pair / count];
              int b = moves.get(move)[pair % count];
              return Math.min(a, b) * count + Math.max(a, b);
            });
    pairs.removeIf(pair -> pair / count > pair % count);
    pairs.sort(
        Comparator.comparingLong(
            pair ->
                -gap(
                    distances.computeIfAbsent(
                        pair / count, a -> Distances.from(graph, roots.get(a))),
                    roots.get(pair % count))));
    return pairs.stream()
        .map(pair -> List.of(roots.get(pair / count), roots.get(pair % count)))
        .toList();
  }

  private static long gap(int[] distance, int[] root) {
    return (long) distance[root[0]] + distance[root[root.length - 1]];
  }

  /** The least item of each orbit: every other item is the image of one of these. */
  private List<Integer> representatives(int items, IntBinaryOperator image) {
    List<Integer> least = new ArrayList<>();
    BitSet seen = new BitSet(items);
    int[] stack = new int[items];
    for (int item = 0; item < items; item = seen.nextClearBit(item)) {
      least.add(item);
      seen.set(item);
      stack[0] = item;
      for (int size = 1; size > 0; ) {
        int top = stack[--size];
        for (int move = 0; move < moves.size(); move++) {
          int next = image.applyAsInt(move, top);
          if (!seen.get(next)) {
            seen.set(next);
            stack[size++] = next;
          }
        }
      }
    }
    return least;
  }
}
