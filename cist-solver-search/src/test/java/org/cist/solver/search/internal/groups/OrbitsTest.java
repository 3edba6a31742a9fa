package org.cist.solver.search.internal.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cist.core.StoredNetwork;
import org.cist.core.SymmetryGroup;
import org.cist.core.SymmetryGroup.Generator;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.partition.Colouring;
import org.cist.solver.search.internal.partition.FaultCounter;
import org.cist.solver.search.internal.partition.Instance;
import org.junit.jupiter.api.Test;

class OrbitsTest {
  private static final StoredNetwork CUBE = StoredNetwork.of(SmallGraphs.cube(6));

  private final SplittableRandom random = new SplittableRandom(1);

  private static Orbits under(int k, Generator... generators) {
    return Orbits.of(CUBE, k, new SymmetryGroup(List.of(generators)));
  }

  /** Turns the low two bits round their square, so it has order 4. */
  private static long turn(long v) {
    return (v & ~3) | (v & 1) << 1 | (~v >> 1 & 1);
  }

  private static int faults(StoredNetwork graph, int k, int[] colours) {
    return new FaultCounter(new Colouring(new Instance(Problem.of(graph, k)), colours), true)
        .count();
  }

  @Test
  void liftsAColouringThatTheGeneratorsPermute() {
    Generator[] generators = {
      new Generator(OrbitsTest::turn, c -> (c + 1) % 4), new Generator(v -> v ^ 4, c -> c ^ 2)
    };
    Orbits orbits = under(4, generators);
    assertThat(orbits.group.order()).isEqualTo(8);
    int[] colours = random.ints(orbits.order, 0, 4).toArray();
    int[] lifted = orbits.lift(colours);
    for (Generator g : generators) {
      assertThat(IntStream.range(0, 64))
          .allMatch(
              v -> lifted[(int) g.vertices().applyAsLong(v)] == g.trees().applyAsInt(lifted[v]));
    }
    for (int v = 0; v < orbits.order; v++) {
      int vertex = orbits.group.representative(v);
      assertThat(
              IntStream.range(orbits.first[v], orbits.first[v + 1])
                  .map(arc -> orbits.colourAcross(arc, colours))
                  .toArray())
          .containsExactlyInAnyOrder(
              IntStream.range(0, 6)
                  .map(port -> lifted[(int) CUBE.neighbour(vertex, port)])
                  .toArray());
      for (int arc = orbits.first[v]; arc < orbits.first[v + 1]; arc++) {
        assertThat(orbits.reverse[orbits.reverse[arc]]).isEqualTo(arc);
        assertThat(orbits.heads[orbits.reverse[arc]]).isEqualTo(v);
      }
    }
  }

  @Test
  void withNoGroupTheFaultsAreThoseOfTheGraph() {
    for (int k = 2; k <= 4; k++) {
      OrbitFaults counter = new OrbitFaults(Orbits.trivial(CUBE, k));
      for (int round = 0; round < 50; round++) {
        int[] colours = random.ints(64, 0, k).toArray();
        assertThat(counter.count(colours)).isEqualTo(faults(CUBE, k, colours));
      }
    }
  }

  @Test
  void refusesWhatIsNoSmallGroupOfAutomorphisms() {
    assertRefused(new Generator(v -> v ^ 3, c -> 0), "does not permute the trees");
    assertRefused(new Generator(v -> v + (1L << 32), c -> c), "no automorphism");
    assertRefused(new Generator(v -> (v + 1) % 64, c -> c), "no automorphism");
    assertRefused(new Generator(v -> v ^ 3, c -> (c + 1) % 3), "in two ways");
  }

  private static void assertRefused(Generator generator, String cause) {
    assertThatIllegalStateException()
        .isThrownBy(() -> under(3, generator))
        .withMessageContaining(cause);
  }
}
