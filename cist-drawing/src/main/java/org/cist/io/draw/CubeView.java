package org.cist.io.draw;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cist.core.InputException;
import org.cist.core.Network;

/** {@link View#CUBE}: the low three bits span a cube, and each further bit shifts a copy. */
final class CubeView {
  static final String FAMILY = "hypercube";

  /**
   * The shifts are slanted, so that most edges of the cubes and their variants miss the corners.
   */
  private static final List<Point> AXES =
      List.of(
          new Point(76, 0),
          new Point(0, -107),
          new Point(47, -53),
          new Point(201, 60),
          new Point(-44, 230),
          new Point(440, -95));

  private CubeView() {}

  /**
   * Whether it is built as the variants of the hypercube are: from two halves, with one or two
   * edges from each vertex to the other half, and so on in each half.
   */
  static boolean isCubeLike(Network network) {
    int order = network.order();
    if (Integer.bitCount(order) != 1 || order > 1 << AXES.size()) {
      return false;
    }
    for (int v = 0; v < order; v++) {
      int[] across = new int[dimension(network)];
      for (int port = 0; port < network.degree(v); port++) {
        across[63 - Long.numberOfLeadingZeros(v ^ network.neighbour(v, port))]++;
      }
      if (IntStream.of(across).anyMatch(edges -> edges < 1 || edges > 2)) {
        return false;
      }
    }
    return true;
  }

  private static int dimension(Network cube) {
    return Long.SIZE - Long.numberOfLeadingZeros(cube.lastVertex());
  }

  static Sketch of(Subject subject) {
    Network cube = subject.network();
    boolean named = cube.family().equals(Optional.of(FAMILY));
    if (!named && (dimension(cube) > AXES.size() || !isCubeLike(cube))) {
      throw View.CUBE.unsuited(cube, "a hypercube or a variant of it, of up to 6 dimensions");
    }
    if (dimension(cube) > AXES.size()) {
      throw new InputException(
          "%s is too large to read in a picture; the limit is hypercube:%d. `cist route` prints"
              + " single paths",
          cube.name(), AXES.size());
    }
    // The edges of the last axis need more room to pass the corners.
    double scale = dimension(cube) == AXES.size() ? 1.4 : 1;
    return subject.sketch(
        Sketch.Freedom.ELASTIC,
        v -> Point.corner(v, AXES).times(scale),
        Subject.ANY_WAY,
        List.of());
  }
}
