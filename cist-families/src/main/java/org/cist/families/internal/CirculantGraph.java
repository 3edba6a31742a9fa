package org.cist.families.internal;

import java.util.List;
import java.util.function.LongUnaryOperator;
import org.cist.core.Family;

/** The numbers modulo n, each adjacent to itself plus any step. */
final class CirculantGraph extends TransitiveGraph {
  private final int n;
  private final int[] steps;

  /** The steps are distinct, from 1 to n - 1, and have the negative of each. */
  CirculantGraph(Family family, String arguments, int n, int[] steps) {
    super(family, arguments, n - 1L, steps.length);
    this.n = n;
    this.steps = steps;
  }

  @Override
  public long neighbour(long vertex, int port) {
    return (vertex + steps[port]) % n;
  }

  @Override
  public List<LongUnaryOperator> automorphisms() {
    return List.of(v -> (v + 1) % n, v -> (n - v) % n);
  }
}
