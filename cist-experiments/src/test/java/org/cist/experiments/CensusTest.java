package org.cist.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cist.core.StoredNetwork;
import org.cist.core.testing.BruteForce;
import org.cist.core.testing.SmallGraphs;
import org.cist.io.export.GraphWriter;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Budget;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CensusTest {
  private static final List<StoredNetwork> GRAPHS = SmallGraphs.connected(5);
  private static final List<String> WITH_TREES =
      GRAPHS.stream()
          .filter(graph -> new BruteForce(graph).leastDiameter(2).isPresent())
          .map(GraphWriter::line)
          .toList();

  private final Asker asker = Asker.of(Solvers.discover());

  private static GraphReader reader() {
    String lines = String.join("\n", GRAPHS.stream().map(GraphWriter::line).toList()) + "\n";
    return GraphReader.open(new ByteArrayInputStream(lines.getBytes(UTF_8)), "g", null, note -> {});
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aReaderAndAListAgreeWithBruteForce(int jobs) {
    Totals expected = new Totals(WITH_TREES.size(), GRAPHS.size() - WITH_TREES.size(), 0);
    List<String> read = new ArrayList<>();
    List<String> listed = new ArrayList<>();
    assertThat(Census.of(asker, 2).jobs(jobs).select(Status.FOUND, read::add).run(reader()))
        .isEqualTo(expected);
    assertThat(Census.of(asker, 2).jobs(jobs).select(Status.FOUND, listed::add).run(GRAPHS))
        .isEqualTo(expected);
    assertThat(read).isNotEmpty().isEqualTo(WITH_TREES).isEqualTo(listed);
  }

  @Test
  void answersComeInOrderOnTheCallersThread() {
    Thread caller = Thread.currentThread();
    List<String> lines = new ArrayList<>();
    Census.of(asker, 2)
        .jobs(3)
        .onAnswer(answer -> assertThat(Thread.currentThread()).isSameAs(caller))
        .onAnswer(answer -> GraphWriter.line(answer.network()), lines::add)
        .run(reader());
    assertThat(lines).isEqualTo(GRAPHS.stream().map(GraphWriter::line).toList());
  }

  /** The small graphs of a batch are answered before the large ones, which each take a search. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  @Timeout(60)
  void aCancelledRunReportsAnUnbrokenStart(int jobs) {
    StoredNetwork.Builder cube = StoredNetwork.builder("Q_5");
    for (int v = 0; v < 32; v++) {
      for (int rest = v; rest > 0; rest &= rest - 1) {
        cube.edge(v, v ^ Integer.lowestOneBit(rest));
      }
    }
    String large = GraphWriter.line(cube.build(32));
    String small = GraphWriter.line(GRAPHS.get(0));
    List<String> input = List.of(small, large, small, large, small, small);
    byte[] bytes = (String.join("\n", input) + "\n").getBytes(UTF_8);
    List<String> heard = new ArrayList<>();
    Census census = Census.of(asker, 2).jobs(jobs);
    census
        .budgets(
            () -> {
              census.cancel();
              return Budget.unlimited();
            })
        .onAnswer(answer -> GraphWriter.line(answer.network()), heard::add)
        .run(GraphReader.open(new ByteArrayInputStream(bytes), "g", null, note -> {}));
    assertThat(heard).containsExactly(small);
    assertThat(census.totals().graphs()).isOne();
  }

  @Test
  void autoNeedsNoSearchForTinyGraphs() {
    AtomicInteger searches = new AtomicInteger();
    Supplier<Budget> counted =
        () -> {
          searches.incrementAndGet();
          return Budget.unlimited();
        };
    Census.of(asker, 2).budgets(counted).run(reader());
    Census.of(asker, 2).budgets(counted).run(GRAPHS);
    assertThat(searches).hasValue(0);
    Census.of((graph, budget) -> asker.answer(Problem.of(graph, 2), budget))
        .budgets(counted)
        .run(reader());
    assertThat(searches).hasValue(GRAPHS.size());
  }

  @Test
  @Timeout(60)
  void cancellingEndsTheSearchAndKeepsItsAnswer() throws InterruptedException {
    CountDownLatch searching = new CountDownLatch(1);
    Census census =
        Census.of(
            (graph, budget) -> {
              searching.countDown();
              while (!budget.exhausted()) {
                Thread.onSpinWait();
              }
              return Answer.of(budget, graph, 2, new Result.Unknown(budget.stopReason()));
            });
    Thread runner = new Thread(() -> census.run(reader()));
    runner.start();
    searching.await();
    assertThat(census.searching()).isTrue();
    census.cancel();
    runner.join();
    assertThat(census.totals()).isEqualTo(new Totals(0, 0, 1));
    assertThat(census.unanswered()).isEqualTo(GRAPHS.size() - 1);
    assertThatThrownBy(() -> census.run(GRAPHS)).hasMessageContaining("runs once");
  }
}
