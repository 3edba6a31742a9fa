package org.cist.solver.search.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.internal.ColourTrees;
import org.cist.core.testing.Definition;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Roots;
import org.cist.solver.search.internal.partition.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search that uses a network's covering. */
class QuotientSearchTest {
  private static final long ARCS = 20_000_000;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Work work = new Work(Budget.unlimited());

  private void assertGivesTrees(Instance graph, int[] colours) {
    int[][] roots = new Roots(graph, colours, work).central(true, random);
    assertThat(Definition.holds(graph.graph, ColourTrees.of(graph.graph, colours, roots))).isTrue();
  }

  private Optional<int[]> onQuotient(Network network) {
    return new QuotientSearch(network, new Instance(Problem.of(network, 2)), random, work)
        .find(ARCS);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aColouringOfTheQuotientLiftsToTrees(int rank) {
    Lift lift = Lift.of(Families.graph("regular:16,5"), rank, random);
    int[] colours = onQuotient(lift).orElseThrow();
    assertThat(IntStream.range(0, colours.length))
        .allMatch(v -> colours[v] == colours[v >> rank << rank]);
    assertGivesTrees(new Instance(Problem.of(lift, 2)), colours);
  }

  @Test
  void aFalseCoveringGivesNothing() {
    Lift lift = Lift.of(Families.graph("regular:16,5"), 2, random);
    assertThat(onQuotient(lift)).isPresent();
    assertThat(onQuotient(new Lift(StoredNetwork.of(Families.graph("torus:8x8")), lift.claimed())))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"torus:5x5", "regular:20,5"})
  void noCoveringCostsNoWork(String name) {
    Network network = Families.graph(name);
    assertThat(onQuotient(network)).isEmpty();
    assertThat(work.done()).isZero();
  }
}
