package org.cist.bench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cist.bench.internal.Rows.ended;
import static org.cist.bench.internal.Rows.found;
import static org.cist.bench.internal.Rows.instance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Outcome;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.RowFormat;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.Shard;
import org.cist.bench.internal.run.Backend;
import org.cist.bench.internal.run.Job;
import org.cist.core.InputException;
import org.cist.core.Progress;
import org.cist.io.files.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  private static final String SUITE = Rows.fixture("suite-1/suite.json").toString();

  @TempDir Path folder;
  private final List<Job> started = new ArrayList<>();

  private Benchmark.Verdict run(String out, Shard shard, boolean retry, RunStatus status) {
    Backend backend =
        (jobs, sink) -> {
          started.addAll(jobs);
          for (Job job : jobs) {
            Row row = new Row(job.run(), Measurement.of(status, "why", ""), Rows.MACHINE, "now");
            sink.accept(new Outcome(row, new byte[0], "output"));
          }
        };
    return new Benchmark(folder.resolve(out), Progress.SILENT).run(SUITE, shard, retry, backend);
  }

  @Test
  void theStoredRowsOfFormatOneStillOpenAndStillMatchTheirSuite() throws IOException {
    Path rows = Files.createDirectory(folder.resolve("old")).resolve("runs.jsonl");
    Files.copy(Rows.fixture("suite-1/runs.jsonl"), rows);
    Benchmark.Verdict verdict = run("old", Shard.ALL, false, RunStatus.CRASHED);
    assertThat(started).isEmpty();
    assertThat(verdict.exitStatus()).isZero();
    assertThat(verdict.lines()).contains("56 runs: 44 found, 8 impossible, 4 unsupported");
    assertThat(verdict.report().rows())
        .map(row -> RowFormat.write(row).replace(",\"checked\":false", ""))
        .isEqualTo(Files.readAllLines(rows));
  }

  @Test
  void aRowTornAtAnyByteIsDroppedAndOneThatLacksOnlyItsLineFeedIsKept() throws IOException {
    Row whole = ended("a", instance("g"), RunStatus.UNKNOWN, 1);
    Row next = ended("c", instance("g"), RunStatus.UNKNOWN, 1);
    Row torn = found("b", instance("Köln \uD83C\uDF33 \"}"), 1, 4, 4);
    byte[] bytes = (RowFormat.write(whole) + "\n" + RowFormat.write(torn)).getBytes(UTF_8);
    Path file = folder.resolve("runs.jsonl");
    for (int length = RowFormat.write(whole).length(); length <= bytes.length; length++) {
      Files.write(file, Arrays.copyOf(bytes, length));
      List<Row> kept = length == bytes.length ? List.of(whole, torn) : List.of(whole);
      assertThat(Rows.in(folder)).isEqualTo(kept);
      if (length % 40 == 0 || length == bytes.length) {
        Rows.add(folder, next);
        assertThat(Rows.in(folder)).startsWith(kept.toArray(Row[]::new)).endsWith(next);
        assertThat(Files.readAllLines(file)).hasSize(kept.size() + 1);
      }
    }
  }

  @Test
  void damageAndNewerFormatsAreRefusedAndLeftAlone() throws IOException {
    String row = RowFormat.write(found("a", instance("g"), 1, 4, 4));
    Path file = folder.resolve("runs.jsonl");
    Map.of(
            row + "\n" + row.substring(0, 90) + "\n" + row + "\n",
            "line 2: the row is not JSON",
            row.replace("cist-run/1", "cist-run/2"),
            "use a newer cist",
            row.replace("\"found\"", "\"fine\""),
            "'fine', which is no status",
            "my notes",
            "line 1")
        .forEach(
            (text, message) -> {
              AtomicFile.write(file, out -> out.write(text));
              assertThatThrownBy(() -> run("", Shard.ALL, true, RunStatus.UNKNOWN))
                  .isInstanceOf(InputException.class)
                  .hasMessageContaining(message);
              assertThat(file).hasContent(text);
            });
  }

  @Test
  void shardsSplitTheSuiteAndMerge() {
    run("all", Shard.ALL, false, RunStatus.UNKNOWN);
    List<String> ids = started.stream().map(job -> job.run().id()).toList();
    started.clear();
    for (int i = 1; i <= 4; i++) {
      run(i < 3 ? "shared" : "part" + i, Shard.parse(i + "/4"), false, RunStatus.UNKNOWN);
      assertThat(started).hasSize(i * ids.size() / 4);
    }
    assertThat(
            Rows.in(folder.resolve("part3")).stream().map(row -> row.run().contender()).distinct())
        .hasSize(4);
    Benchmark merged = new Benchmark(folder.resolve("merged"), Progress.SILENT);
    List<Path> parts = Stream.of("shared", "part3", "part4", "part3").map(folder::resolve).toList();
    merged.merge(parts);
    merged.merge(parts);
    assertThat(Rows.in(folder.resolve("merged")))
        .map(row -> row.run().id())
        .containsExactlyInAnyOrderElementsOf(ids);
  }

  @Test
  void aMergeBringsTheRefutationOfACheckedImpossible() {
    Measurement measured =
        new Measurement(RunStatus.IMPOSSIBLE, "why", true, 2, null, null, null, "v1");
    Row proved = Rows.row("a", instance("g"), measured);
    Rows.add(folder.resolve("other"), proved);
    new Benchmark(folder, Progress.SILENT).merge(List.of(folder.resolve("other")));
    assertThat(Rows.in(folder)).containsExactly(proved);
    String name = proved.refutation().orElseThrow();
    assertThat(folder.resolve(name)).hasContent("x");
    assertThat(folder.resolve("runs.jsonl")).content().contains("\"checked\":true", name);
    assertThat(folder.resolve("runs.csv")).content().contains(",true," + name);
  }

  @Test
  void aMergePrefersAnswersToMishapsButHidesNoContradiction() throws IOException {
    Row answer = found("a", instance("g"), 1, 4, 4);
    Row trees = found("a", instance("h"), 1, 4, 4);
    Row lie = ended("a", instance("h"), RunStatus.IMPOSSIBLE, 1);
    Rows.add(folder, ended("a", instance("g"), RunStatus.CRASHED, 1), lie);
    Rows.add(folder.resolve("other"), answer, trees);
    Path file = folder.resolve("other/runs.jsonl");
    Files.writeString(file, Files.readString(file).replace("\"k\":", "\"later\":[1],\"k\":"));
    Benchmark benchmark = new Benchmark(folder, Progress.SILENT);
    assertThat(benchmark.merge(List.of(folder.resolve("other"))).exitStatus()).isEqualTo(1);
    assertThat(Rows.in(folder)).containsExactlyInAnyOrder(answer, trees, lie);
    assertThat(folder.resolve(answer.certificate().orElseThrow())).hasContent("x");
    assertThat(folder.resolve("runs.jsonl")).content().contains("\"later\":[1]");
  }

  @Test
  void onlyRetryRepeatsAMishap() {
    assertThat(run("out", new Shard(1, 2), false, RunStatus.CRASHED).exitStatus()).isEqualTo(4);
    run("out", Shard.ALL, false, RunStatus.UNKNOWN);
    assertThat(started).hasSize(56);
    run("out", Shard.ALL, true, RunStatus.UNKNOWN);
    assertThat(started).hasSize(56 + 28);
    assertThat(Rows.in(folder.resolve("out")))
        .hasSize(56)
        .allMatch(row -> row.status() == RunStatus.UNKNOWN);
  }

  @Test
  void anInterruptedBenchmarkSaysWhatRemains() {
    Benchmark.Verdict verdict =
        new Benchmark(folder, Progress.SILENT).run(SUITE, Shard.ALL, false, (jobs, sink) -> {});
    assertThat(verdict.exitStatus()).isEqualTo(3);
    assertThat(verdict.lines()).anyMatch(line -> line.contains("56 to go"));
  }
}
