package org.cist.dualcube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Covering;
import org.cist.core.Network;
import org.cist.core.Routes;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.dualcube.internal.cover.Cover;
import org.cist.hypercube.Hypercube;
import org.cist.hypercube.internal.covers.CodeQuotient;
import org.cist.hypercube.internal.covers.CoverAnnealer;
import org.cist.hypercube.internal.covers.LiftedDepths;
import org.cist.solver.Budget;
import org.cist.solver.Constructions;
import org.cist.solver.Solvers;
import org.cist.solver.Subproblems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CoverTest {
  private static Cist cube(int n, int k) {
    return Constructions.build(new Hypercube(n), k).orElseThrow();
  }

  /** Doubled trees have too few cycles for a full rank, until they are recoloured. */
  private static Cist recoloured(int n, int k) {
    Covering covering = new DualCube(n).covering().orElseThrow();
    CoverAnnealer annealer =
        new CoverAnnealer(covering, cube(n, k), (u, v) -> (u ^ v) == 1 << (n - 1));
    annealer.run(20_000, 0.3, Budget.unlimited());
    return annealer.cist();
  }

  /** The sum of 2^depth, by a plain search of the covering graph. */
  private static double weight(Network graph, Covering covering, int[] colours, long u, long v) {
    Map<Long, Double> weights = new HashMap<>(Map.of(u, 1.0, v, 1.0));
    for (Queue<Long> queue = new ArrayDeque<>(List.of(u, v)); !queue.isEmpty(); ) {
      long from = queue.remove();
      for (int port = 0; port < graph.degree(from); port++) {
        long to = graph.neighbour(from, port);
        if (colours[(int) covering.projection().applyAsLong(to)] == 0
            && weights.putIfAbsent(to, 2 * weights.get(from)) == null) {
          queue.add(to);
        }
      }
    }
    return weights.values().stream().mapToDouble(each -> each).sum();
  }

  @Test
  void liftedDepthsAgreeWithAPlainSearch() {
    DualCube graph = new DualCube(8);
    Covering covering = graph.covering().orElseThrow();
    Random random = new Random(1);
    int[] colours =
        IntStream.range(0, 256).map(v -> v % 128 < 2 ? 0 : random.nextInt(9) / 7).toArray();
    LiftedDepths depths = new LiftedDepths(covering);
    assertThat(depths.weight(colours, 1, 129))
        .isEqualTo(weight(graph, covering, colours, 1, graph.id(1, 0, 1)));
    assertThat(depths.weight(colours, 128, 129))
        .isEqualTo(weight(graph, covering, colours, graph.id(1, 0, 0), graph.id(1, 1, 0)));
  }

  @Test
  void copiesOfACoverGrowByFourALevel() {
    Cist base = recoloured(6, 2);
    int diameter = Verifier.verify(new DualCube(6), Cover.trees(base, new DualCube(6))).diameter();
    for (int n = 7; n <= 9; n++) {
      DualCube large = new DualCube(n);
      assertThat(Verifier.verify(large, Cover.trees(base, large)).diameter())
          .isLessThanOrEqualTo(diameter + 4 * (n - 6) + 4);
    }
    DualCube largest = new DualCube(32);
    assertThat(Routes.between(largest, Cover.trees(base, largest), 5, largest.lastVertex()).paths())
        .hasSize(2);
  }

  @Test
  void aRankThatIsNotFullIsRefused() {
    assertThatThrownBy(() -> Cover.trees(cube(8, 4), new DualCube(8)))
        .hasMessageContaining("not connected");
  }

  @Test
  void aQuotientByACodeGivesTreesOfTheCube() {
    CodeQuotient quotient = new CodeQuotient(new Hypercube(6), List.of(0b0111, 0b1110));
    Subproblems solver =
        new Subproblems(() -> Solvers.discover().solver("cpsat"), Budget.unlimited());
    assertThat(quotient.trees(2, 20_000, 0.5, solver).diameter()).isBetween(11, 15);
  }

  @Test
  @Tag("slow")
  void fiveTreesInF11() {
    assertThat(Constructions.build(new DualCube(11), 5).orElseThrow().diameters())
        .containsExactly(61, 62, 62, 60, 63);
  }

  @Test
  @Tag("slow")
  void sixTreesInF13() {
    DualCube cube = new DualCube(13);
    List<Tree> trees = Constructions.trees(cube, 6);
    assertThat(Verifier.verify(cube, trees).diameter()).isEqualTo(98);
  }
}
