package org.cist.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;

/** Automorphisms as arrays, checked before anything relies on them. */
public final class Symmetries {
  private Symmetries() {}

  /**
   * The image of each vertex under each of {@link Network#automorphisms()}.
   *
   * @param graph the same graph, stored
   * @throws IllegalStateException if one is no automorphism, which is the family's fault
   */
  public static List<int[]> generators(Network network, StoredNetwork graph) {
    return checked(network.automorphisms(), graph);
  }

  /** As {@link #generators}, for any maps that a family declares. */
  public static List<int[]> checked(List<LongUnaryOperator> declared, StoredNetwork graph) {
    List<int[]> generators = new ArrayList<>();
    for (LongUnaryOperator automorphism : declared) {
      int[] image = images(automorphism, graph.order());
      if (!isAutomorphism(graph, image)) {
        throw new IllegalStateException(
            "a symmetry that " + graph.name() + " declares is no automorphism");
      }
      generators.add(image);
    }
    return generators;
  }

  /** The image of each vertex, or -1 where that is no vertex. */
  public static int[] images(LongUnaryOperator map, int order) {
    int[] images = new int[order];
    for (int v = 0; v < order; v++) {
      long image = map.applyAsLong(v);
      images[v] = image >= 0 && image < order ? (int) image : -1;
    }
    return images;
  }

  /** Whether these images of the vertices are a permutation that keeps the edges. */
  public static boolean isAutomorphism(StoredNetwork graph, int[] image) {
    BitSet hit = new BitSet();
    Arrays.stream(image).filter(graph::contains).forEach(hit::set);
    boolean sound = hit.cardinality() == image.length && image.length == graph.order();
    for (int v = 0; sound && v < image.length; v++) {
      for (int arc = graph.firstArc(v); arc < graph.firstArc(v + 1); arc++) {
        sound &= graph.adjacent(image[v], image[graph.head(arc)]);
      }
    }
    return sound;
  }

  /** For each bit of a mask, the map that flips it. */
  public static List<LongUnaryOperator> flips(long mask) {
    return IntStream.range(0, Long.SIZE)
        .filter(bit -> (mask >> bit & 1) == 1)
        .<LongUnaryOperator>mapToObj(bit -> v -> v ^ (1L << bit))
        .toList();
  }
}
