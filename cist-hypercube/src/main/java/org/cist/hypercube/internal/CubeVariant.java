package org.cist.hypercube.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;
import org.cist.core.internal.Symmetries;
import org.cist.hypercube.Hypercube;

/**
 * The variants of Q_n on the same n-bit addresses. In each, the edge of dimension i flips bit i and
 * perhaps lower bits, so the highest bit in which two addresses differ names the edge between them.
 */
public abstract class CubeVariant implements Family {
  private static final long ODD_BITS = 0xAAAA_AAAA_AAAA_AAAAL;

  private final String id;
  private final String symbol;

  CubeVariant(String id, String symbol) {
    this.id = id;
    this.symbol = symbol;
  }

  /** The bits that the edge at a port flips. */
  abstract long flips(long vertex, int port, int n);

  /** The bits that {@link #flips} does not read; flipping one is an automorphism. */
  abstract long unreadBits();

  int degree(int n) {
    return n;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String usage() {
    return id + ":N";
  }

  @Override
  public final Optional<String> notation(String arguments) {
    return Optional.of(symbol + "_{" + arguments + "}");
  }

  @Override
  public final Network graph(String arguments) {
    return new Cube(this, FamilyArguments.number(this, arguments, 1, Hypercube.MAX_DIMENSION));
  }

  private static long upTo(int bit) {
    return (2L << bit) - 1;
  }

  /** The locally twisted cube LTQ_n: from dimension 2 on, an odd vertex also flips bit i - 1. */
  public static final class LocallyTwisted extends CubeVariant {
    /** For the service loader. */
    public LocallyTwisted() {
      super("ltq", "LTQ");
    }

    @Override
    long flips(long vertex, int port, int n) {
      return (1L << port) | (port < 2 ? 0 : (vertex & 1) << (port - 1));
    }

    @Override
    long unreadBits() {
      return ~1L;
    }
  }

  /** The crossed cube CQ_n: in each whole pair of bits below i, 01 and 11 change places. */
  public static final class Crossed extends CubeVariant {
    /** For the service loader. */
    public Crossed() {
      super("crossed", "CQ");
    }

    @Override
    long flips(long vertex, int port, int n) {
      return (1L << port) | ((vertex << 1) & ODD_BITS & ((1L << port) - 1));
    }

    @Override
    long unreadBits() {
      return ODD_BITS;
    }
  }

  /** The 0-Möbius cube: where bit i + 1 is set, all of the bits i to 0 flip. */
  public static final class Mobius extends CubeVariant {
    /** For the service loader. */
    public Mobius() {
      super("mobius", "MQ^{0}");
    }

    @Override
    long flips(long vertex, int port, int n) {
      return ((vertex >> port) & 2) == 0 ? 1L << port : upTo(port);
    }

    @Override
    long unreadBits() {
      return 1;
    }
  }

  /** The 1-Möbius cube, which takes the bit above its addresses as set. */
  public static final class MobiusOne extends CubeVariant {
    /** For the service loader. */
    public MobiusOne() {
      super("mobius1", "MQ^{1}");
    }

    @Override
    long flips(long vertex, int port, int n) {
      return ((vertex >> port) & 2) == 0 && port < n - 1 ? 1L << port : upTo(port);
    }

    @Override
    long unreadBits() {
      return 1;
    }
  }

  /** The augmented cube AQ_n: Q_n, and for each i from 1 the edge that flips the bits i to 0. */
  public static final class Augmented extends CubeVariant {
    /** For the service loader. */
    public Augmented() {
      super("augmented", "AQ");
    }

    @Override
    int degree(int n) {
      return 2 * n - 1;
    }

    @Override
    long flips(long vertex, int port, int n) {
      return port < n ? 1L << port : upTo(port - n + 1);
    }

    @Override
    long unreadBits() {
      return -1;
    }
  }

  private record Cube(CubeVariant variant, int n) implements Network {
    @Override
    public String name() {
      return variant.id + ":" + n;
    }

    @Override
    public long lastVertex() {
      return upTo(n - 1);
    }

    @Override
    public BigInteger edgeCount() {
      return BigInteger.valueOf(variant.degree(n)).shiftLeft(n - 1);
    }

    @Override
    public int degree(long vertex) {
      return variant.degree(n);
    }

    @Override
    public long neighbour(long vertex, int port) {
      return vertex ^ variant.flips(vertex, port, n);
    }

    @Override
    public boolean adjacent(long u, long v) {
      int bit = 63 - Long.numberOfLeadingZeros(u ^ v);
      return u != v
          && (neighbour(u, bit) == v || (degree(u) > n && neighbour(u, n - 1 + bit) == v));
    }

    @Override
    public Optional<String> family() {
      return Optional.of(variant.id);
    }

    @Override
    public List<LongUnaryOperator> automorphisms() {
      return translations();
    }

    @Override
    public List<LongUnaryOperator> translations() {
      return Symmetries.flips(variant.unreadBits() & lastVertex());
    }
  }
}
