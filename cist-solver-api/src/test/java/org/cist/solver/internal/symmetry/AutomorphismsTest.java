package org.cist.solver.internal.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cist.core.StoredNetwork;
import org.junit.jupiter.api.Test;

class AutomorphismsTest {
  @Test
  void generatesTheGroupThatBruteForceFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      int order = 1 + random.nextInt(7);
      StoredNetwork graph = randomGraph(order, random.nextDouble(), random);
      Automorphisms finder = new Automorphisms(graph);
      for (int palette = 1; palette <= 3; palette++) {
        int scale = random.nextBoolean() ? 1 : 1_000_000_000;
        int[] colours = random.ints(order, 0, palette).map(c -> c * scale).toArray();
        Set<List<Integer>> all = new HashSet<>();
        extend(graph, colours, new ArrayList<>(), all);
        assertThat(group(order, finder.generators(colours, Long.MAX_VALUE)).equals(all))
            .as("round %d, colours %s", round, Arrays.toString(colours))
            .isTrue();
      }
    }
  }

  private static StoredNetwork randomGraph(int order, double density, Random random) {
    StoredNetwork.Builder builder = StoredNetwork.builder("random");
    for (int v = 0; v < order; v++) {
      for (int u = 0; u < v; u++) {
        if (random.nextDouble() < density) {
          builder.edge(u, v);
        }
      }
    }
    return builder.build(order);
  }

  /** Collects each automorphism that starts with the given images. */
  private static void extend(
      StoredNetwork graph, int[] colours, List<Integer> images, Set<List<Integer>> all) {
    int v = images.size();
    if (v == colours.length) {
      all.add(List.copyOf(images));
      return;
    }
    for (int w = 0; w < colours.length; w++) {
      boolean fits = colours[w] == colours[v] && !images.contains(w);
      for (int u = 0; u < v; u++) {
        fits &= graph.adjacent(u, v) == graph.adjacent(images.get(u), w);
      }
      if (fits) {
        images.add(w);
        extend(graph, colours, images, all);
        images.remove(v);
      }
    }
  }

  private static Set<List<Integer>> group(int order, List<int[]> generators) {
    List<List<Integer>> queue = new ArrayList<>();
    queue.add(IntStream.range(0, order).boxed().toList());
    Set<List<Integer>> seen = new HashSet<>(queue);
    for (int i = 0; i < queue.size(); i++) {
      for (int[] generator : generators) {
        List<Integer> product = queue.get(i).stream().map(v -> generator[v]).toList();
        if (seen.add(product)) {
          queue.add(product);
        }
      }
    }
    return seen;
  }
}
