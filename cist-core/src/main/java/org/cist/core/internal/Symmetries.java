package org.cist.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Limits;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.groups.PermutationGroup;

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
    return image.length == graph.order() && flaw(graph, image).isEmpty();
  }

  /**
   * Why a map is no automorphism.
   *
   * @param vertex the one at which that shows
   * @param words a sentence without its subject, in the user's names
   */
  public record Flaw(int vertex, String words) {}

  /** The first vertex or edge at which an image for each vertex fails to be an automorphism. */
  public static Optional<Flaw> flaw(Network graph, int[] image) {
    int[] source = new int[image.length];
    Arrays.fill(source, -1);
    for (int v = 0; v < image.length; v++) {
      if (!graph.contains(image[v])) {
        return flaw(v, "is no permutation: it takes %s to no vertex", graph, v);
      }
      if (source[image[v]] >= 0) {
        return flaw(
            v,
            "is no permutation: it takes both %s and %s to %s; give each vertex an image of its"
                + " own",
            graph,
            source[image[v]],
            v,
            image[v]);
      }
      source[image[v]] = v;
    }
    for (int v = 0; v < image.length; v++) {
      for (int port = 0, degree = graph.degree(v); port < degree; port++) {
        int u = (int) graph.neighbour(v, port);
        if (!graph.adjacent(image[v], image[u])) {
          return flaw(
              v,
              "is no automorphism: it takes the edge %s - %s to %s - %s, which is no edge; correct"
                  + " one of the two images",
              graph,
              v,
              u,
              image[v],
              image[u]);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Flaw> flaw(int vertex, String words, Network graph, int... named) {
    return Optional.of(
        new Flaw(vertex, words.formatted(IntStream.of(named).mapToObj(graph::label).toArray())));
  }

  /**
   * The group that a user's maps generate.
   *
   * @throws InputException if one is no automorphism, or the group is too large
   */
  public static PermutationGroup group(Network graph, List<LongUnaryOperator> generators) {
    Limits.requireStorable(graph.name(), graph.order(), 0);
    List<int[]> images = new ArrayList<>();
    for (LongUnaryOperator generator : generators) {
      images.add(images(generator, graph.order()));
      Optional<Flaw> flaw = flaw(graph, images.get(images.size() - 1));
      if (flaw.isPresent()) {
        throw new InputException("generator %d %s", images.size(), flaw.get().words());
      }
    }
    return generated(images, graph.order());
  }

  /** As {@link #group}, for what are known to be automorphisms. */
  public static PermutationGroup generated(List<int[]> images, int order) {
    return PermutationGroup.of(images, order)
        .orElseThrow(
            () ->
                new InputException(
                    "the group's order is past the limit of %,d, the size of its largest orbit, so"
                        + " every vertex is fixed by some element; give fewer generators, or powers"
                        + " of them",
                    PermutationGroup.largestOrbit(images, order)));
  }

  /** For each bit of a mask, the map that flips it. */
  public static List<LongUnaryOperator> flips(long mask) {
    return IntStream.range(0, Long.SIZE)
        .filter(bit -> (mask >> bit & 1) == 1)
        .<LongUnaryOperator>mapToObj(bit -> v -> v ^ (1L << bit))
        .toList();
  }
}
