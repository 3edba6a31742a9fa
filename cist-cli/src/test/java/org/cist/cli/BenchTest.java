package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cist.bench.internal.run.Job;
import org.cist.bench.internal.suite.Suite;
import org.cist.core.Families;
import org.cist.core.Progress;
import org.cist.dualcube.clusters.ClusterAssembly;
import org.cist.dualcube.clusters.LemmaTwo;
import org.cist.solver.Problem;
import org.cist.solver.QuickReasons;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void runsResumesMergesAndReports() throws IOException {
    Path suite =
        Files.writeString(
            folder.resolve("suite.json"),
            """
            {"format": "cist-suite/1", "solvers": "cpsat", "models": "paper", "timeLimit": "5m",
             "instances": [{"graphs": "complete:3..4"}]}\
            """);
    Path out = folder.resolve("my results");
    Run first = Run.cist("bench --jobs 2 --suite", suite, "-o", out);
    assertThat(first.status()).as(first.err()).isZero();
    assertThat(first.out())
        .contains("2 runs: 1 found, 1 impossible")
        .containsPattern("cpsat/paper +2/2");
    Run again = Run.cist("bench --suite", suite, "-o", out);
    assertThat(again.err()).isEqualToIgnoringNewLines("cist: 2 of 2 runs are done already");
    assertThat(again.out()).isEqualTo(first.out());

    Path merged = folder.resolve("merged");
    assertThat(Run.cist("bench --merge", out, "-o", merged).status()).isZero();
    try (Stream<Path> certificates = Files.list(merged.resolve("certificates"))) {
      assertThat(certificates.map(file -> Run.cist("verify", file).status())).containsExactly(0);
    }
    Files.delete(merged.resolve("report.html"));
    assertThat(Run.cist("bench --report -o", merged).status()).isZero();
    assertThat(merged.resolve("report.html")).hasSameBinaryContentAs(out.resolve("report.html"));
  }

  @Test
  void misuseTouchesNothing() {
    Path out = folder.resolve("out");
    Run.cist("bench -o", out).assertError(2, "--suite");
    Run.cist("bench --suite slow -o", out).assertError(2, "quick, paper, frontier");
    Run.cist("bench --suite quick --shard 0/4 -o", out).assertError(2, "from 1 to N");
    Run.cist("bench --suite quick --jobs 0 -o", out).assertError(2, "number of jobs");
    Run.cist("bench --report --retry -o", out).assertError(2, "go with --suite");
    Run.cist("bench --report -o", out).assertError(2, "has no runs.jsonl");
    Run.cist("bench --merge nowhere -o", out).assertError(2, "nowhere has no runs.jsonl");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"quick, 27", "paper, 152", "frontier, 324", "standard, 690", "dense, 70"})
  void theShippedSuitesOpen(String name, int runs) {
    assertThat(Suite.jobs(name, Solvers.discover(), Progress.SILENT)).hasSize(runs);
  }

  @Test
  void noProblemOfTheStandardSuiteFallsToAQuickReason() {
    assertThat(
            Suite.jobs("standard", Solvers.discover(), Progress.SILENT).stream()
                .map(job -> job.run().instance())
                .distinct())
        .hasSize(46)
        .filteredOn(
            asked ->
                QuickReasons.find(
                        Problem.of(Families.graph(asked.graph()), asked.k())
                            .withMaxDiameter(
                                Objects.requireNonNullElse(asked.maxDiameter(), asked.vertices())))
                    .isPresent())
        .map(asked -> asked.graph() + " at " + asked.maxDiameter())
        .isEmpty();
  }

  @Test
  void thePaperSuiteHasTheClustersThatTheConstructionSolves() {
    Pattern title = Pattern.compile("F_5 cluster (\\d+)(?: and (\\d+) like it)?:.*");
    Map<Integer, Integer> covered = new HashMap<>();
    for (Job job : Suite.jobs("paper", Solvers.discover(), Progress.SILENT)) {
      Matcher parts = title.matcher(job.run().title());
      if (parts.matches()) {
        int cluster = Integer.parseInt(parts.group(1));
        covered.put(cluster, parts.group(2) == null ? 1 : 1 + Integer.parseInt(parts.group(2)));
        for (int i = 0; i < 2; i++) {
          assertThat(job.run().instance().inner().get(i))
              .hasSameElementsAs(
                  ClusterAssembly.generators(LemmaTwo.disjointPaths(5).get(i)).get(cluster));
        }
      }
    }
    assertThat(covered.values().stream().mapToInt(count -> count).sum()).isEqualTo(32);
  }
}
