package org.cist.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.cist.core.internal.groups.PermutationGroup;

/**
 * The pattern of symmetric trees: a colouring of the vertices, and a group of automorphisms that
 * permutes its colours. Tree i has its inner vertices in colour i. It explains trees, and no
 * verdict rests on it.
 */
public final class SymmetricColouring {
  /** The colour of a vertex that is a leaf of every tree, as a fixed one is. */
  public static final int NONE = -1;

  private final Network network;
  private final PermutationGroup group;
  private final int[] colours;

  private SymmetricColouring(Network network, PermutationGroup group, int[] colours) {
    this.network = network;
    this.group = group;
    this.colours = colours;
  }

  /**
   * Checks a pattern.
   *
   * @param colours each vertex's colour from 0, or {@link #NONE}
   * @throws InputException if a generator is no automorphism or does not permute the colours, or
   *     the group has more elements than its largest orbit
   */
  public static SymmetricColouring of(
      Network network, List<LongUnaryOperator> generators, LongToIntFunction colours) {
    Limits.requireStorable(network.name(), network.order(), 0);
    PermutationGroup group =
        PermutationGroup.of(
                generators.stream().map(map -> images(network, map)).toList(), network.order())
            .orElseThrow(() -> new InputException("the group is larger than its largest orbit"));
    int[] own = new int[network.order()];
    Arrays.setAll(own, colours::applyAsInt);
    if (Arrays.stream(own).anyMatch(colour -> colour < NONE || colour >= own.length)) {
      throw new InputException("a colour must be from -1 to %d", own.length - 1);
    }
    for (int[] image : group.generators()) {
      // With each colour inside one other, counting makes the map a permutation.
      int[] first = new int[own.length];
      Arrays.fill(first, -1);
      for (int v = 0; v < own.length; v++) {
        int like = own[v] == NONE || first[own[v]] < 0 ? v : first[own[v]];
        if (own[image[v]] != own[image[like]] || (own[v] == NONE) != (own[image[v]] == NONE)) {
          throw new InputException(
              "a generator does not permute the colours, at vertex %s", network.label(v));
        }
        if (own[v] != NONE) {
          first[own[v]] = like;
        }
      }
    }
    return new SymmetricColouring(network, group, own);
  }

  private static int[] images(Network network, LongUnaryOperator generator) {
    long[] images = LongStream.range(0, network.order()).map(generator).toArray();
    boolean sound =
        LongStream.of(images).filter(network::contains).distinct().count() == images.length;
    for (int v = 0; sound && v < images.length; v++) {
      for (int port = 0; port < network.degree(v); port++) {
        sound &= network.adjacent(images[v], images[(int) network.neighbour(v, port)]);
      }
    }
    if (!sound) {
      throw new InputException("a generator is no automorphism of %s", network.name());
    }
    return LongStream.of(images).mapToInt(image -> (int) image).toArray();
  }

  /** The graph. */
  public Network network() {
    return network;
  }

  /** The number of elements of the group. */
  public int order() {
    return group.order();
  }

  /** The number of orbits of vertices. */
  public int orbits() {
    return group.orbits();
  }

  /** A vertex's orbit, from 0. Those of fixed vertices come last. */
  public int orbitOf(long vertex) {
    return group.orbitOf((int) vertex);
  }

  /** A vertex's colour from 0, or {@link #NONE}. */
  public int colourOf(long vertex) {
    return colours[(int) vertex];
  }

  /** The automorphisms that generate the group. */
  public List<LongUnaryOperator> generators() {
    List<LongUnaryOperator> generators = new ArrayList<>();
    group.generators().forEach(image -> generators.add(v -> image[(int) v]));
    return List.copyOf(generators);
  }

  @Override
  public String toString() {
    return "a group of order "
        + order()
        + " with "
        + orbits()
        + (orbits() == 1 ? " orbit" : " orbits");
  }
}
