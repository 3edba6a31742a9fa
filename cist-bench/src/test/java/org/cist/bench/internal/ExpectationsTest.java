package org.cist.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Outcome;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.Shard;
import org.cist.bench.internal.run.Job;
import org.cist.bench.internal.suite.Suite;
import org.cist.core.Progress;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpectationsTest {
  @TempDir Path folder;
  private int runs;

  /** Answers, whatever the graph, that there are 2 trees and no 4, and leaves 3 unknown. */
  private Outcome answer(Job job) {
    runs++;
    int k = job.run().instance().k();
    Measurement measured =
        k == 2
            ? Rows.found("auto", job.run().instance(), 1, 3, 3).measured()
            : Measurement.of(k == 3 ? RunStatus.UNKNOWN : RunStatus.IMPOSSIBLE, "why", "v1");
    return new Outcome(
        new Row(job.run(), measured, Rows.MACHINE, "2026-01-01T00:00:00Z"), new byte[] {'x'}, "");
  }

  private Benchmark.Verdict bench(String items) throws IOException {
    String text =
        "{'format': 'cist-suite/1', 'solvers': 'auto', 'timeLimit': 9, 'instances': ["
            + items
            + "]}";
    Path suite =
        Files.writeString(
            folder.resolve("s.json"),
            text.replace("G", "'graphs': 'complete:6'").replace('\'', '"'));
    return new Benchmark(folder.resolve("out"), Progress.SILENT)
        .run(
            suite.toString(),
            Shard.ALL,
            false,
            (jobs, sink) -> jobs.forEach(job -> sink.accept(answer(job))));
  }

  @Test
  void anUnknownLeavesAnAnswerOpen() throws IOException {
    Benchmark.Verdict verdict =
        bench("{G, 'k': '2..3', 'expect': 'found', 'source': 'a <b>'}, {G, 'k': '2..5'}");
    assertThat(verdict.exitStatus()).isZero();
    assertThat(verdict.lines()).contains("Expected answers: 1 confirmed, 1 open, 0 contradicted");
    assertThat(folder.resolve("out/expected.md"))
        .content()
        .containsIgnoringWhitespaces("| 2; 3 | 2; not 4 | open |");
    assertThat(verdict.page()).content().contains("a &lt;b&gt;");
  }

  @Test
  void anotherAnswerIsReportedUntilTheSuiteIsCorrected() throws IOException {
    Benchmark.Verdict verdict =
        bench("{G, 'expect': 'impossible', 'source': 'a guess'}, {G, 'k': 4, 'expect': 'found'}");
    assertThat(verdict.exitStatus()).isOne();
    assertThat(verdict.lines().get(0))
        .startsWith(
            "UNEXPECTED: auto on complete:6, k = 2 (seed 0) has verified trees, in certificates/")
        .endsWith("the expected answer is impossible (a guess)");
    assertThat(verdict.lines().get(1))
        .endsWith("says impossible, but the expected answer is found");
    assertThat(verdict.page()).content().contains("Unexpected answers");
    assertThat(new Benchmark(folder.resolve("out"), Progress.SILENT).report().exitStatus()).isOne();

    verdict = bench("{G, 'expect': 'found'}, {G, 'k': 4, 'expect': 'impossible'}");
    assertThat(verdict.exitStatus()).isZero();
    assertThat(verdict.lines()).contains("Expected answers: 2 confirmed, 0 open, 0 contradicted");
    assertThat(runs).isEqualTo(2);
  }

  @Test
  void noExpectationIsDroppedInSilence() {
    Map.of(
            "{G, 'expect': 'yes'}", "must be found or impossible",
            "{G, 'source': 'a book'}", "so it needs \"expect\"",
            "{G}, {G, 'expect': 'found'}", "list it once")
        .forEach(
            (items, words) -> assertThatThrownBy(() -> bench(items)).hasMessageContaining(words));
  }

  @Test
  @Tag("slow")
  void eachClaimOfTheLiteratureHasItsSource() {
    List<Job> jobs = Suite.jobs("literature", Solvers.discover(), Progress.SILENT);
    assertThat(jobs.stream().map(job -> job.run().expected()).filter(each -> each != null))
        .hasSize(72)
        .noneMatch(each -> each.source().isBlank());
  }
}
