package org.cist.families.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Family;
import org.cist.core.FamilyArguments;
import org.cist.core.Limits;
import org.cist.core.Network;

/** The circulants: v is adjacent to v + J and v - J modulo N, for each jump J. */
public final class CirculantFamily implements Family {
  @Override
  public String id() {
    return "circulant";
  }

  @Override
  public String usage() {
    return "circulant:N,J[,J...]";
  }

  @Override
  public Optional<String> notation(String arguments) {
    return Optional.of("C_{" + arguments.replaceFirst(",", "}(") + ")");
  }

  @Override
  public Network graph(String arguments) {
    List<String> parts = FamilyArguments.parts(this, arguments, 2, Integer.MAX_VALUE);
    int n = FamilyArguments.number(this, parts.get(0), 2, Limits.MAX_VERTICES);
    int[] steps =
        parts.stream()
            .skip(1)
            .mapToInt(jump -> FamilyArguments.number(this, jump, 1, n - 1))
            .flatMap(jump -> IntStream.of(jump, n - jump))
            .distinct()
            .sorted()
            .toArray();
    String jumps =
        IntStream.of(steps)
            .filter(step -> 2 * step <= n)
            .mapToObj(step -> "," + step)
            .collect(Collectors.joining());
    return new TransitiveGraph(this, n + jumps, n - 1L, steps.length) {
      @Override
      public long neighbour(long vertex, int port) {
        return (vertex + steps[port]) % n;
      }

      @Override
      public List<LongUnaryOperator> automorphisms() {
        return List.of(v -> (v + 1) % n, v -> (n - v) % n);
      }
    };
  }
}
