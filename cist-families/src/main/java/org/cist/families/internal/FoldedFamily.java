package org.cist.families.internal;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;

/**
 * The folded hypercubes: Q_N, and an edge from each address to its complement, at the last port.
 */
public final class FoldedFamily extends NamedFamily {
  /** For the service loader. */
  public FoldedFamily() {
    super("folded:N", "FQ_{%s}");
  }

  @Override
  public Network graph(String arguments) {
    int n = FamilyArguments.number(this, arguments, 2, Long.SIZE - 1);
    long all = (1L << n) - 1;
    return new TransitiveGraph(this, String.valueOf(n), all, n + 1) {
      @Override
      public long neighbour(long vertex, int port) {
        return vertex ^ (port == n ? all : 1L << port);
      }

      /** Flipping bit 0, rotating the bits, and exchanging the first port with the last. */
      @Override
      public List<LongUnaryOperator> translations() {
        return IntStream.range(0, n)
            .<LongUnaryOperator>mapToObj(bit -> v -> v ^ (1L << bit))
            .toList();
      }

      @Override
      public List<LongUnaryOperator> automorphisms() {
        return List.of(
            v -> v ^ 1, v -> (v >> 1) | ((v & 1) << (n - 1)), v -> v ^ ((v & 1) * (all - 1)));
      }
    };
  }
}
