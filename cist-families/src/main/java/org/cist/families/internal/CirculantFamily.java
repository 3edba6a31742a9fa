package org.cist.families.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.FamilyArguments;
import org.cist.core.Network;

/** The circulants: v is adjacent to v + J and v - J modulo N, for each jump J. */
public final class CirculantFamily extends NamedFamily {
  /** For the service loader. */
  public CirculantFamily() {
    super("circulant:N,J[,J...]");
  }

  @Override
  public Optional<String> notation(String arguments) {
    return Optional.of("C_{" + arguments.replaceFirst(",", "}(") + ")");
  }

  @Override
  public Network graph(String arguments) {
    List<String> parts = FamilyArguments.parts(this, arguments, 2, Integer.MAX_VALUE);
    int n = number(parts.get(0), 2);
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
    return new CirculantGraph(this, n + jumps, n, steps);
  }
}
