package org.cist.solver.search.internal.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.cist.core.Families;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.search.internal.partition.Instance;
import org.cist.solver.search.internal.partition.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkSearchTest {
  /** A tree wastes no edge, so haste costs no link. */
  @ParameterizedTest
  @CsvSource({"path:500,100", "path:2000,100", "bipartite:1x50000,2", "bipartite:1x5000,20"})
  void onceCancelledItFinishesInLinearWork(String tree, int k) {
    Instance graph = new Instance(Problem.of(Families.graph(tree), k));
    Budget budget = Budget.unlimited();
    budget.cancel();
    Work work = new Work(budget);
    LinkSearch search = new LinkSearch(graph, new SplittableRandom(1), work);
    search.reduce(0, true, links -> {});
    search.shorten();
    assertThat(search.best().links().size()).isEqualTo((k - 1) * (graph.order - 1));
    assertThat(work.done()).isLessThan(3_000_000 + 30L * k * graph.order);
  }
}
