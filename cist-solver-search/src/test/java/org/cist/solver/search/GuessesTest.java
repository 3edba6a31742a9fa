package org.cist.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongToIntFunction;
import java.util.random.RandomGenerator;
import org.cist.core.Network;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.partition.Guesses;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.junit.jupiter.api.Test;

class GuessesTest {
  /** The square of a cycle of 20 vertices, with one guess. */
  private record Guessing(LongToIntFunction guess) implements Network {
    @Override
    public String name() {
      return "guessing";
    }

    @Override
    public long lastVertex() {
      return 19;
    }

    @Override
    public BigInteger edgeCount() {
      return BigInteger.valueOf(40);
    }

    @Override
    public int degree(long vertex) {
      return 4;
    }

    @Override
    public long neighbour(long vertex, int port) {
      return (vertex + (port < 2 ? port + 1 : port + 16)) % 20;
    }

    @Override
    public boolean adjacent(long u, long v) {
      return u != v && (Math.abs(u - v) <= 2 || Math.abs(u - v) >= 18);
    }

    @Override
    public Optional<LongToIntFunction> guessColouring(int k, RandomGenerator random) {
      return Optional.of(guess);
    }
  }

  private static Optional<int[]> find(Problem problem) {
    Work work = new Work(Budget.unlimited());
    work.add(3_000_000);
    return new Guesses(problem.network(), new Instance(problem), new SplittableRandom(0), work)
        .find();
  }

  @Test
  void takesARightGuessModuloK() {
    assertThat(find(Problem.of(new Guessing(v -> (int) -v), 2)).orElseThrow())
        .startsWith(0, 1, 0, 1);
  }

  /** The first has as many edges within its colours as a solution, but they are in pieces. */
  @Test
  void refusesAWrongGuessAndGivesTheWorkBack() {
    assertThat(find(Problem.of(new Guessing(v -> "00011100011101010101".charAt((int) v)), 2)))
        .isEmpty();
    assertThat(find(Problem.of(new Guessing(v -> 0), 2))).isEmpty();
  }

  @Test
  void aRequiredVertexKeepsItsTree() {
    Network graph = new Guessing(v -> (int) v);
    assertThat(find(Problem.of(graph, 2).withInner(1, 7))).isPresent();
    assertThat(find(Problem.of(graph, 2).withInner(0, 3, 13))).isEmpty();
  }
}
