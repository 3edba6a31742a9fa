package org.cist.dualcube;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongUnaryOperator;
import org.cist.core.Clusters;
import org.cist.core.Covering;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.SymmetryGroup;
import org.cist.core.internal.RegularBipartite;
import org.cist.core.internal.cubes.Cube;
import org.cist.hypercube.Hypercube;

/**
 * The dual-cube F_n. With m = n - 1, the vertex (class, x, y) has the id {@code class << 2m | x <<
 * m | y}. Class 0 flips bits of y and class 1 bits of x, at ports 0 to m - 1; the cross-edge, at
 * port m, flips the class.
 *
 * @param n the degree, from 1 to {@link #MAX_DIMENSION}
 */
public record DualCube(int n) implements Network, RegularBipartite, Cube {
  /** The largest n whose ids fit a {@code long}. */
  public static final int MAX_DIMENSION = 32;

  /** Refuses an n out of range. */
  public DualCube {
    if (n < 1 || n > MAX_DIMENSION) {
      throw new InputException("a dual-cube's n must be 1 to %d, not %d", MAX_DIMENSION, n);
    }
  }

  /** The id of a vertex. */
  public long id(int vertexClass, long x, long y) {
    return ((long) vertexClass << (2 * n - 2)) | (x << (n - 1)) | y;
  }

  /** A vertex's class, 0 or 1. */
  public int classOf(long vertex) {
    return (int) (vertex >>> (2 * n - 2));
  }

  /** A vertex's x: its cluster id in class 0, and its node id in class 1. */
  public long x(long vertex) {
    return y(vertex >>> (n - 1));
  }

  /** A vertex's y: its node id in class 0, and its cluster id in class 1. */
  public long y(long vertex) {
    return vertex & ((1L << (n - 1)) - 1);
  }

  @Override
  public String name() {
    return "dualcube:" + n;
  }

  @Override
  public long lastVertex() {
    return (1L << (2 * n - 1)) - 1;
  }

  @Override
  public BigInteger edgeCount() {
    return BigInteger.valueOf(n).shiftLeft(2 * n - 2);
  }

  @Override
  public int degree(long vertex) {
    return n;
  }

  @Override
  public long neighbour(long vertex, int port) {
    return vertex ^ (1L << (port == n - 1 ? 2 * port : port + classOf(vertex) * (n - 1)));
  }

  @Override
  public boolean adjacent(long u, long v) {
    long flipped = u ^ v;
    long otherClassMoves = ((1L << (n - 1)) - 1) << ((1 - classOf(u)) * (n - 1));
    return Long.bitCount(flipped) == 1 && (flipped & otherClassMoves) == 0;
  }

  @Override
  public Optional<String> family() {
    return Optional.of("dualcube");
  }

  @Override
  public OptionalInt knownRadius() {
    return OptionalInt.of(n == 1 ? 1 : 2 * n);
  }

  /** Exchanging the classes with x and y, and the automorphisms of Q_(n-1) on y. */
  @Override
  public List<LongUnaryOperator> automorphisms() {
    List<LongUnaryOperator> generators = new ArrayList<>();
    generators.add(v -> id(1 - classOf(v), y(v), x(v)));
    for (LongUnaryOperator onY : new Hypercube(n - 1).automorphisms()) {
      generators.add(v -> id(classOf(v), x(v), onY.applyAsLong(y(v))));
    }
    return generators;
  }

  /** Flipping a bit of y, and exchanging the classes. */
  @Override
  public List<LongUnaryOperator> translations() {
    List<LongUnaryOperator> generators = new ArrayList<>(new Hypercube(n - 1).translations());
    generators.add(v -> id(1 - classOf(v), y(v), x(v)));
    return generators;
  }

  /** Groups for three trees in F_6 and four in F_8, which leave no edge to spare. */
  @Override
  public List<SymmetryGroup> symmetryGroups(int k) {
    return DualCubeGroups.of(this, k);
  }

  /** (class, x, y) maps to (class, x XOR y) in Q_n. The sheet is x, so only class 1 changes it. */
  @Override
  public Optional<Covering> covering() {
    int m = n - 1;
    return Optional.of(
        new Covering(
            new Hypercube(n),
            v -> ((long) classOf(v) << m) | (x(v) ^ y(v)),
            (u, v) -> (u & v) >>> m == 1 ? u ^ v : 0,
            m));
  }

  /** The 2^n clusters, each a Q_(n-1), where their number fits an {@code int}. */
  @Override
  public Optional<Clusters> clusters() {
    return n < Integer.SIZE - 1
        ? Optional.of(new CubeClusters(this, 1 << (n - 1)))
        : Optional.empty();
  }

  private record CubeClusters(DualCube cube, int size) implements Clusters {
    @Override
    public int count() {
      return 2 * size;
    }

    @Override
    public int clusterOf(long vertex) {
      return (int) (cube.classOf(vertex) == 0 ? cube.x(vertex) : size + cube.y(vertex));
    }

    @Override
    public int nodeOf(long vertex) {
      return (int) (cube.classOf(vertex) == 0 ? cube.y(vertex) : cube.x(vertex));
    }

    @Override
    public long vertexAt(int cluster, int node) {
      return cluster < size ? cube.id(0, cluster, node) : cube.id(1, node, cluster - size);
    }
  }
}
