package org.cist.bench.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.bench.internal.Benchmark;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.Shard;
import org.cist.bench.internal.run.Backend;
import org.cist.bench.internal.run.Child;
import org.cist.bench.internal.run.LocalBackend;
import org.cist.core.Progress;
import org.cist.io.CertificateReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(900)
@EnabledOnOs(OS.LINUX)
class ClusterTest {
  @TempDir Path folder;

  @Test
  void twoWorkersGiveTheLocalAnswersThoughOneIsKilled() throws Exception {
    Files.writeString(folder.resolve("ring.txt"), "a b\nb c\nc d\nd a\n");
    String suite =
        Files.writeString(
                folder.resolve("suite.json"),
                """
                {"format": "cist-suite/1", "solvers": ["cpsat", "choco"], "models": "layered", "timeLimit": "5m",
                 "instances": {"graphs": ["complete:4..7", "ring.txt"], "minimize": "diameter"}}\
                """)
            .toString();
    Path out = folder.resolve("on spark");
    try (Cluster cluster = new Cluster(folder)) {
      cluster.startMaster();
      Process victim = cluster.startWorker("victim");
      cluster.startWorker("survivor");
      Process driver = cluster.submit("driver", "--suite", suite, "-o", out.toString());
      cluster.await("driver", driver, "cist: \\[1/10\\]");

      List<ProcessHandle> lost = killDuringARun(victim, driver);
      assertThat(driver.waitFor()).as(cluster.output("driver")).isZero();
      assertThat(cluster.output("driver"))
          .contains("Lost executor", "10 runs: 8 found, 2 impossible")
          .containsPattern("Starting task \\d+\\.1 ");
      while (lost.stream().anyMatch(process -> process.info().command().isPresent())) {
        Thread.sleep(100);
      }
    }
    assertThat(Files.readAllLines(out.resolve("runs.jsonl"))).hasSize(10);

    Backend local = new LocalBackend(2, () -> false, Progress.SILENT);
    List<Row> here =
        new Benchmark(folder.resolve("here"), Progress.SILENT)
            .run(suite, Shard.ALL, false, local)
            .report()
            .rows();
    List<Row> there = new Benchmark(out, Progress.SILENT).report().report().rows();
    assertThat(answers(there)).isEqualTo(answers(here));
    for (Row row : there) {
      if (row.status() == RunStatus.FOUND) {
        Path certificate = out.resolve(row.certificate().orElseThrow());
        assertThat(CertificateReader.readOne(certificate, Progress.SILENT).diameters())
            .isEqualTo(row.measured().trees().diameters());
      }
    }
  }

  @Test
  void aGraphMayBeLargerThanATask() throws Exception {
    int order = 60_000;
    Files.write(
        folder.resolve("large.txt"),
        IntStream.range(0, 4 * order)
            .mapToObj(i -> i / 4 + " " + (i / 4 + i % 4 + 1) % order)
            .toList());
    Path suite =
        Files.writeString(
            folder.resolve("suite.json"),
            """
            {"format": "cist-suite/1", "solvers": "auto", "timeLimit": "5m",
             "instances": {"graphs": "large.txt", "k": "5..6"}}\
            """);
    String out = folder.resolve("out").toString();
    try (Cluster cluster = new Cluster(folder)) {
      cluster.startMaster();
      cluster.startWorker("worker");
      Process driver = cluster.submit("driver", "--suite", suite.toString(), "-o", out);
      assertThat(driver.waitFor()).as(cluster.output("driver")).isZero();
      assertThat(cluster.output("driver")).contains("2 runs: 2 impossible");
    }
  }

  /**
   * Kills the worker alone, and returns its executor and that one's child. The child is frozen
   * until the executor has gone, so that its run cannot end first.
   */
  private static List<ProcessHandle> killDuringARun(Process worker, Process driver)
      throws Exception {
    while (true) {
      assertThat(driver.isAlive()).as("the worker got a run").isTrue();
      Optional<ProcessHandle> child = worker.descendants().filter(ClusterTest::isChild).findAny();
      if (child.isPresent() && Cluster.signal("STOP", child.get())) {
        try {
          ProcessHandle executor = worker.children().findAny().orElseThrow();
          worker.destroyForcibly().waitFor();
          while (executor.info().command().isPresent()) {
            Thread.sleep(100);
          }
          return List.of(executor, child.get());
        } finally {
          Cluster.signal("CONT", child.get());
        }
      }
      Thread.sleep(20);
    }
  }

  private static boolean isChild(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains(Child.class.getName());
  }

  private static Map<String, List<Object>> answers(List<Row> rows) {
    return rows.stream()
        .collect(
            Collectors.toMap(
                row -> row.run().id(),
                row ->
                    List.of(
                        row.status(),
                        row.optimal(),
                        Optional.ofNullable(row.measured().trees())
                            .map(Measurement.Trees::diameters),
                        Optional.ofNullable(row.measured().model()))));
  }
}
