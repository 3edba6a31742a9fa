package org.cist.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cist.core.InvalidTreesException;
import org.cist.core.StoredNetwork;
import org.cist.core.Verifier;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.junit.jupiter.api.Test;

class ColourTreesTest {
  private static List<int[]> roots(StoredNetwork graph, int[] colours, int colour) {
    int n = graph.order();
    return IntStream.range(0, n * n)
        .filter(i -> colours[i / n] == colour && colours[i % n] == colour)
        .filter(i -> i / n == i % n || (i / n < i % n && graph.adjacent(i / n, i % n)))
        .mapToObj(i -> i / n == i % n ? new int[] {i / n} : new int[] {i / n, i % n})
        .toList();
  }

  private static OptionalInt leastDiameter(StoredNetwork graph) {
    IntStream.Builder diameters = IntStream.builder();
    for (int mask = 0; mask < 1 << (graph.order() - 1); mask++) {
      int bits = mask;
      int[] colours = IntStream.range(0, graph.order()).map(v -> (bits >> v) & 1).toArray();
      for (int[] first : roots(graph, colours, 0)) {
        for (int[] second : roots(graph, colours, 1)) {
          int[][] roots = {first, second};
          try {
            diameters.add(Verifier.verify(graph, ColourTrees.of(graph, colours, roots)).diameter());
          } catch (InvalidTreesException e) {
            assertThat(e).hasMessageContaining("colour");
          }
        }
      }
    }
    return diameters.build().min();
  }

  @Test
  void theBestColouringAndRootsGiveTheLeastDiameter() {
    for (StoredNetwork graph : SmallGraphs.connected(6)) {
      assertThat(leastDiameter(graph)).isEqualTo(new BruteForce(graph).leastDiameter(2));
    }
  }
}
