package org.cist.core.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongUnaryOperator;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Limits;
import org.cist.core.Network;

/** The complete graphs K_n. They are implicit, since certificates store them by name. */
public final class CompleteFamily implements Family {
  @Override
  public String id() {
    return "complete";
  }

  @Override
  public String usage() {
    return "complete:N";
  }

  @Override
  public Optional<String> notation(String arguments) {
    return Optional.of("K_{" + arguments + "}");
  }

  @Override
  public Network graph(String arguments) {
    return new Complete(FamilyArguments.number(this, arguments, 1, Limits.MAX_VERTICES));
  }

  private record Complete(int n) implements Network {
    @Override
    public String name() {
      return "complete:" + n;
    }

    @Override
    public long lastVertex() {
      return n - 1L;
    }

    @Override
    public BigInteger edgeCount() {
      return BigInteger.valueOf(n * (n - 1L) / 2);
    }

    @Override
    public int degree(long vertex) {
      return n - 1;
    }

    @Override
    public long neighbour(long vertex, int port) {
      return port < vertex ? port : port + 1L;
    }

    @Override
    public boolean adjacent(long u, long v) {
      return u != v;
    }

    @Override
    public Optional<String> family() {
      return Optional.of("complete");
    }

    /**
     * The steps round a circle; for a power of two the flips of bits, which have more subgroups.
     */
    @Override
    public List<LongUnaryOperator> translations() {
      if (Integer.bitCount(n) > 1) {
        return List.of(v -> (v + 1) % n);
      }
      return Symmetries.flips(n - 1L);
    }

    @Override
    public OptionalInt knownRadius() {
      return OptionalInt.of(n == 1 ? 0 : 1);
    }
  }
}
