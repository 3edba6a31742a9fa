package org.cist.solver.search.internal.backtracking;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cist.solver.search.internal.partition.Instance;

/** A graph in bit sets of {@link #width} words, with the constants that the counting rests on. */
final class BitGraph {
  final Instance instance;
  final int order;
  final int k;
  final int width;

  /** The neighbours of v start at v * width. */
  final long[] adjacent;

  /** The set of all vertices. */
  final long[] all;

  /** Each degree less k, the least and the most of them, and their greatest common divisor. */
  final int[] weight;

  final int leastWeight;
  final int mostWeight;
  final int step;
  final int spare;

  /** The most that the least of k shares can be. */
  final int lightestShare;

  /** The multiple of the step at or below each number that occurs, since division is slow. */
  private final int[] multiples;

  /** Whether colour 0 is one of least share. Required vertices forbid renumbering the trees. */
  final boolean lightest;

  BitGraph(Instance instance, boolean lightest) {
    this.instance = instance;
    order = instance.order;
    k = instance.k;
    width = (order + 63) >> 6;
    adjacent = new long[order * width];
    all = new long[width];
    weight = new int[order];
    BigInteger divisor = BigInteger.ZERO;
    for (int v = 0; v < order; v++) {
      for (int arc = instance.first[v]; arc < instance.first[v + 1]; arc++) {
        adjacent[v * width + (instance.heads[arc] >> 6)] |= 1L << instance.heads[arc];
      }
      all[v >> 6] |= 1L << v;
      weight[v] = instance.graph.degree(v) - k;
      divisor = divisor.gcd(BigInteger.valueOf(weight[v]));
    }
    step = Math.max(1, divisor.intValue());
    leastWeight = Arrays.stream(weight).min().orElseThrow();
    mostWeight = Arrays.stream(weight).max().orElseThrow();
    spare = (int) instance.spareEdges();
    this.lightest = lightest;
    lightestShare = Math.floorDiv(2 * spare, k);
    multiples =
        IntStream.rangeClosed(0, instance.heads.length + 2 * order)
            .map(x -> x - x % step)
            .toArray();
  }

  int roundDown(int share) {
    return multiples[share];
  }

  int roundUp(int share) {
    return multiples[share + step - 1];
  }
}
