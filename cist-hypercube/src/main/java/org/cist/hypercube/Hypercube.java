package org.cist.hypercube;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongUnaryOperator;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.SymmetryGroup;
import org.cist.core.internal.RegularBipartite;
import org.cist.core.internal.Symmetries;
import org.cist.core.internal.cubes.Cube;

/**
 * Q_n: the n-bit addresses, adjacent when they differ in one bit. Port i flips bit i.
 *
 * @param n the dimension, from 0 to {@link #MAX_DIMENSION}
 */
public record Hypercube(int n) implements Network, RegularBipartite, Cube {
  /** The largest dimension whose addresses fit a {@code long}. */
  public static final int MAX_DIMENSION = 63;

  /** Refuses a dimension out of range. */
  public Hypercube {
    if (n < 0 || n > MAX_DIMENSION) {
      throw new InputException("a hypercube's dimension must be 0 to %d, not %d", MAX_DIMENSION, n);
    }
  }

  @Override
  public String name() {
    return "hypercube:" + n;
  }

  @Override
  public long lastVertex() {
    return (1L << n) - 1;
  }

  @Override
  public BigInteger edgeCount() {
    return BigInteger.valueOf(n).shiftLeft(n - 1);
  }

  @Override
  public int degree(long vertex) {
    return n;
  }

  @Override
  public long neighbour(long vertex, int port) {
    return vertex ^ (1L << port);
  }

  @Override
  public boolean adjacent(long u, long v) {
    return Long.bitCount(u ^ v) == 1;
  }

  @Override
  public Optional<String> family() {
    return Optional.of("hypercube");
  }

  @Override
  public OptionalInt knownRadius() {
    return OptionalInt.of(n);
  }

  /** A group for four trees in Q_8, which leave no edge to spare. */
  @Override
  public List<SymmetryGroup> symmetryGroups(int k) {
    return HypercubeGroups.of(n, k);
  }

  @Override
  public List<LongUnaryOperator> translations() {
    return Symmetries.flips(lastVertex());
  }

  /** Flipping a bit, exchanging two and rotating all generate the whole group. */
  @Override
  public List<LongUnaryOperator> automorphisms() {
    if (n < 2) {
      return List.of();
    }
    return List.of(
        v -> v ^ 1,
        v -> (v & ~3L) | ((v & 1) << 1) | ((v >> 1) & 1),
        v -> (v >> 1) | ((v & 1) << (n - 1)));
  }
}
