package org.cist.families.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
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

  /**
   * Stripes: v stands at phase + slope * v on a circle that is cut into k equal arcs. A quarter of
   * the slopes are multiples of 1/(kn), so that the stripes meet up, perhaps in other colours.
   */
  @Override
  public Optional<LongToIntFunction> guessColouring(int k, RandomGenerator random) {
    double turns = (double) k * n;
    boolean meeting = random.nextInt(4) == 0;
    double phase = random.nextDouble();
    double slope =
        DoubleStream.generate(random::nextDouble)
            .map(any -> meeting ? Math.floor(any * turns) / turns : any)
            .limit(n)
            .filter(each -> fits(k, each))
            .findFirst()
            .orElseGet(random::nextDouble);
    return Optional.of(v -> stripe(k, phase + slope * v));
  }

  private static int stripe(int k, double place) {
    return (int) (k * (place - Math.floor(place)));
  }

  /**
   * The colours are connected, so hold n - k edges, and at most the spare ones besides. Few slopes
   * come near that, and their edges can be estimated without colouring.
   */
  private boolean fits(int k, double slope) {
    double inside = 0;
    for (int step : steps) {
      // An edge that passes n - 1 is met from its other end, with the step n - step.
      double apart = slope * step;
      inside += (n - step) * Math.max(0, 1 - k * Math.abs(apart - Math.rint(apart)));
    }
    double spare = n / 2.0 * steps.length - k * (n - 1.0);
    return inside > n - k - 1.0 && inside < n - k + spare + 1;
  }

  @Override
  public List<LongUnaryOperator> automorphisms() {
    return List.of(v -> (v + 1) % n, v -> (n - v) % n);
  }

  @Override
  public List<LongUnaryOperator> translations() {
    return List.of(v -> (v + 1) % n);
  }
}
