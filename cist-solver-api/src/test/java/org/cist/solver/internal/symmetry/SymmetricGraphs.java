package org.cist.solver.internal.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.SmallGraphs;

/** Graphs, most of them regular, whose orbits do not follow from counting neighbours. */
final class SymmetricGraphs {
  private SymmetricGraphs() {}

  /** A graph of one of eight kinds, with its vertices in a random order. */
  static StoredNetwork random(int kind, Random random) {
    StoredNetwork graph =
        switch (kind % 8) {
          case 0 -> regular(8 + 2 * random.nextInt(20), 3 + random.nextInt(4), random);
          case 1 -> circulant(8 + random.nextInt(40), random);
          case 2 -> product(regular(8, 3, random), circulant(3 + random.nextInt(4), random));
          case 3 -> line(regular(8 + 2 * random.nextInt(2), 3 + random.nextInt(3), random));
          case 4 -> latinSquare(4 + 2 * random.nextInt(3), random);
          case 5 -> cycles(2 + random.nextInt(6), random);
          case 6 -> SmallGraphs.random(10 + random.nextInt(40), 0.06, random);
          default -> product(circulant(3 + random.nextInt(6), random), circulant(6, random));
        };
    List<Integer> old = new ArrayList<>(IntStream.range(0, graph.order()).boxed().toList());
    Collections.shuffle(old, random);
    return of(graph.order(), (u, v) -> graph.adjacent(old.get(u), old.get(v)));
  }

  private static StoredNetwork of(int order, BiPredicate<Integer, Integer> adjacent) {
    StoredNetwork.Builder builder = StoredNetwork.builder("graph");
    for (int v = 0; v < order; v++) {
      for (int u = 0; u < v; u++) {
        builder.edge(v, adjacent.test(u, v) ? u : v);
      }
    }
    return builder.build(order);
  }

  private static StoredNetwork regular(int order, int degree, Random random) {
    return StoredNetwork.of(
        Families.graph("regular:" + order + "," + degree + "," + random.nextInt(1000)));
  }

  private static StoredNetwork circulant(int order, Random random) {
    long steps = random.nextLong() | 2;
    return of(order, (u, v) -> (steps >> Math.min(v - u, order - v + u) & 1) == 1);
  }

  private static StoredNetwork product(StoredNetwork one, StoredNetwork other) {
    int n = other.order();
    return of(
        one.order() * n,
        (u, v) ->
            u / n == v / n
                ? other.adjacent(u % n, v % n)
                : u % n == v % n && one.adjacent(u / n, v / n));
  }

  private static StoredNetwork line(StoredNetwork graph) {
    int n = graph.order();
    int[] edges =
        IntStream.range(0, n * n)
            .filter(pair -> pair / n < pair % n && graph.adjacent(pair / n, pair % n))
            .map(pair -> 1 << pair / n | 1 << pair % n)
            .toArray();
    return of(edges.length, (e, f) -> (edges[e] & edges[f]) != 0);
  }

  /** A strongly regular graph: the cyclic square of even size, with some 2 by 2 squares flipped. */
  private static StoredNetwork latinSquare(int n, Random random) {
    int half = n / 2;
    int flipped = random.nextInt() & random.nextInt();
    int[] entry =
        IntStream.range(0, n * n)
            .map(v -> (v / n + v % n + half * (flipped >> v / n % half * half + v % half & 1)) % n)
            .toArray();
    return of(n * n, (u, v) -> u / n == v / n || u % n == v % n || entry[u] == entry[v]);
  }

  private static StoredNetwork cycles(int count, Random random) {
    StoredNetwork.Builder builder = StoredNetwork.builder("cycles");
    int order = 0;
    for (int length : random.ints(count, 3, 7).toArray()) {
      for (int i = 0; i < length; i++) {
        builder.edge(order + i, order + (i + 1) % length);
      }
      order += length;
    }
    return builder.build(order);
  }
}
