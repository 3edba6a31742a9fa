package org.cist.solver.search.internal.costs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cist.core.CandidateLink;
import org.cist.core.Network;
import org.cist.core.testing.SmallGraphs;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.links.Slots;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowTest {
  private static final int ORDER = 60;
  private static final double PENALTY = 1000;

  @ParameterizedTest
  @CsvSource({"2, 0.05", "2, 0.2", "3, 0.1", "3, 0.4"})
  void aPriceIsThatOfTheWholeCompletion(int k, double density) {
    Random random = new Random(k);
    Network network = SmallGraphs.random(ORDER, 0.03, random);
    List<CandidateLink> links = new ArrayList<>();
    for (int v = 0; v < ORDER; v++) {
      for (int u = 0; u < v; u++) {
        if (!network.adjacent(u, v) && random.nextDouble() < density) {
          links.add(new CandidateLink(u, v, random.nextInt(20)));
        }
      }
    }
    Instance graph = new Instance(Problem.of(network, k));
    LinkPool pool = new LinkPool(graph, links);
    Work work = new Work(Budget.unlimited());
    int[] colours = random.ints(ORDER, 0, k).toArray();
    for (int windows = 0; windows < 20; windows++) {
      int[] members = random.ints(3, 0, ORDER).toArray();
      boolean[] inside = new boolean[ORDER];
      for (int v : members) {
        inside[v] = true;
      }
      Window window = new Window(pool, colours, inside, PENALTY, work);
      for (int moves = 0; moves < 10; moves++) {
        colours[members[random.nextInt(members.length)]] = random.nextInt(k);
        Slots slots = Slots.of(graph, colours);
        double whole = CostBound.sum(pool.offers.cheapest(slots, work, () -> false)).doubleValue();
        whole += PENALTY * slots.faults();
        assertThat(window.price(whole - 0.5)).isInfinite();
        assertThat(window.price(whole + 0.5)).isCloseTo(whole, within(0.01));
        assertThat(window.mended()).isEqualTo(slots.faults() == 0);
      }
    }
  }
}
