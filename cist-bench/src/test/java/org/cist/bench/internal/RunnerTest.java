package org.cist.bench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cist.bench.internal.report.Report;
import org.cist.bench.internal.rows.Allowance;
import org.cist.bench.internal.rows.Contender;
import org.cist.bench.internal.rows.Digest;
import org.cist.bench.internal.rows.Folder;
import org.cist.bench.internal.rows.Measurement;
import org.cist.bench.internal.rows.Outcome;
import org.cist.bench.internal.rows.Row;
import org.cist.bench.internal.rows.Run;
import org.cist.bench.internal.rows.RunStatus;
import org.cist.bench.internal.rows.SuiteInstance;
import org.cist.bench.internal.run.Job;
import org.cist.bench.internal.run.LocalBackend;
import org.cist.bench.internal.run.PortableGraph;
import org.cist.bench.internal.run.Runner;
import org.cist.core.Families;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.refutation.RefutationChecker;
import org.cist.io.CertificateReader;
import org.cist.io.StoredRefutation;
import org.cist.solver.Objective;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@Tag("slow")
class RunnerTest {
  private static final Allowance AMPLE = new Allowance(200_000, 1, 256);

  @TempDir Path folder;

  private static Job job(String graph, Contender contender, long seed, Allowance allowance) {
    Network network = Families.graph(graph);
    SuiteInstance instance =
        new SuiteInstance(
            graph, Digest.of(network), network.order(), 0, 2, List.of(), null, Objective.NONE);
    return new Job(
        new Run(graph, instance, contender, seed, allowance, null), new PortableGraph.Named(graph));
  }

  private Outcome run(String graph, Contender contender, long seed, Allowance allowance)
      throws Exception {
    return new Runner(Tricks.classPath(folder), 1, Duration.ZERO)
        .run(job(graph, contender, seed, allowance), () -> false)
        .orElseThrow();
  }

  private Outcome trick(int seed) throws Exception {
    return run("complete:4", new Contender("trick", ""), seed, AMPLE);
  }

  @Test
  void aRealEngineGivesFiguresAndACertificate() throws Exception {
    Outcome outcome = run("complete:5", new Contender("choco", "paper"), 1, AMPLE);
    Measurement measured = outcome.row().measured();
    assertThat(measured.status()).isEqualTo(RunStatus.FOUND);
    assertThat(measured.solverVersion()).containsIgnoringCase("choco");
    assertThat(measured.trees().firstSeconds())
        .isPositive()
        .isLessThanOrEqualTo(measured.seconds());
    // Each tree has a u for each edge, a p for each arc, and y, v and d for each vertex; then D.
    assertThat(measured.model().variables()).isEqualTo(2 * (10 + 20 + 3 * 5) + 1);
    Path file = Files.write(folder.resolve("trees.json"), outcome.evidence());
    assertThat(CertificateReader.readOne(file, Progress.SILENT).diameters())
        .isEqualTo(measured.trees().diameters());
  }

  @Test
  void anImpossibleKeepsItsRefutationOrSaysThatItHasNone() throws Exception {
    Outcome proved = run("hypercube:3", new Contender("auto", ""), 1, AMPLE);
    Outcome word = trick(Tricks.SAYS_IMPOSSIBLE);
    Path out = folder.resolve("out");
    try (Folder rows = Folder.open(out, Progress.SILENT)) {
      rows.add(proved);
      rows.add(word);
    }
    assertThat(Rows.in(out))
        .extracting(Row::outcome)
        .containsExactly("impossible", "impossible (unchecked)");
    assertThat(word.row().refutation()).isEmpty();
    try (CertificateReader reader =
        CertificateReader.open(out.resolve(proved.row().refutation().orElseThrow()))) {
      StoredRefutation stored = (StoredRefutation) reader.nextEvidence().orElseThrow();
      assertThat(RefutationChecker.check(stored.refutation(), Progress.SILENT))
          .hasToString("no 2 CIST in hypercube:3");
    }
  }

  @Test
  void aJvmThatDiesKeepsTheTreesThatItHadSaved() throws Exception {
    Outcome outcome = trick(Tricks.FINDS_THEN_DIES);
    assertThat(outcome.row().status()).isEqualTo(RunStatus.CRASHED);
    assertThat(outcome.row().measured().reason()).contains("status 43");
    assertThat(outcome.row().measured().trees().diameters()).containsExactly(3, 3);
    assertThat(outcome.row().solved()).isFalse();
  }

  @Test
  void oneRefusalCostsOneRun() throws Exception {
    Contender busy = new Contender("busy", "");
    String own = System.setProperty("java.class.path", Tricks.classPath(folder));
    LocalBackend backend = new LocalBackend(1, () -> false, Progress.SILENT);
    System.setProperty("java.class.path", own);
    Tricks.occupy(folder);
    List<Row> rows = new ArrayList<>();
    backend.run(
        List.of(job("complete:4", busy, 1, AMPLE), job("complete:4", busy, 2, AMPLE)),
        outcome -> rows.add(outcome.row()));
    assertThat(rows)
        .extracting(Row::status)
        .containsExactly(RunStatus.UNAVAILABLE, RunStatus.FOUND);
    assertThat(new Report(rows).lines())
        .contains("busy was unavailable in 1 of its 2 runs: its licence is in use");
  }

  @Test
  @Tag("jdk")
  void anExceptionIsACrashWithALog() throws Exception {
    Outcome outcome = trick(Tricks.THROWS);
    assertThat(outcome.row().status()).isEqualTo(RunStatus.CRASHED);
    assertThat(outcome.row().measured().reason()).contains("a bug");
    assertThat(outcome.log()).contains("Tricks.java").doesNotContain("WARNING");
  }

  @Test
  void aSolverThatIgnoresItsLimitIsKilled() throws Exception {
    Outcome outcome =
        run("complete:4", new Contender("trick", ""), Tricks.HANGS, new Allowance(50, 1, 256));
    assertThat(outcome.row().status()).isEqualTo(RunStatus.HUNG);
  }

  @Test
  void aFullHeapIsOutOfMemory() throws Exception {
    assertThat(trick(Tricks.FILLS_HEAP).row().status()).isEqualTo(RunStatus.OUT_OF_MEMORY);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void nativeMemoryCountsToo() throws Exception {
    Measurement measured = trick(Tricks.FILLS_NATIVE_MEMORY).row().measured();
    assertThat(measured.status()).isEqualTo(RunStatus.OUT_OF_MEMORY);
    assertThat(measured.peakMiB()).isGreaterThan(256);
  }

  @Test
  void treesThatDoNotAnswerTheProblemAreRefused() throws Exception {
    Row row = run("hypercube:2", new Contender("trick", ""), Tricks.HONEST, AMPLE).row();
    assertThat(row.status()).isEqualTo(RunStatus.INVALID);
    assertThat(row.certificate()).isEmpty();
  }
}
