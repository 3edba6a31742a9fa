package org.cist.bench.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.experiments.Asker;
import org.cist.experiments.Census;
import org.cist.experiments.Status;
import org.cist.experiments.Totals;
import org.cist.experiments.work.FolderSolver;
import org.cist.io.CertificateReader;
import org.cist.io.FolderCheck;
import org.cist.io.PartFolder;
import org.cist.io.export.GraphWriter;
import org.cist.io.graphs.GraphReader;
import org.cist.solver.Problem;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(900)
@EnabledOnOs(OS.LINUX)
class SparkSolveTest {
  /** It has no three trees, by a search of several slices. */
  private static final String HARD = "line:torus:5x5";

  @TempDir Path folder;

  @Test
  void aCensusGivesTheLocalOutputThoughAWorkerIsKilled() throws Exception {
    List<String> lines = new ArrayList<>(List.of("# not only what geng writes"));
    lines.addAll(randomGraphs(200_000));
    lines.add(5_000, GraphWriter.line(Families.graph("torus:9x9")));
    lines.add(100_000, GraphWriter.line(Families.graph("cycle:40")));
    Path all = Files.write(folder.resolve("all.g6"), lines);
    Totals here = localCensus(all, new StringBuilder());
    assertThat(here.graphs()).isEqualTo(200_002);
    assertThat(List.of(here.found(), here.impossible())).allMatch(graphs -> graphs > 10_000);

    Path few = Files.write(folder.resolve("few.g6"), randomGraphs(60));
    StringBuilder selected = new StringBuilder();
    assertThat(localCensus(few, selected).found()).isPositive();
    Files.writeString(few, Files.readString(few) + "I??\nC~\n");

    try (Cluster cluster = new Cluster(folder)) {
      loseAWorker(cluster, "solve", all.toString(), "--count");
      assertThat(cluster.results("driver")).isEqualTo(here + "\n");

      // CP-SAT runs in the executor, beside Spark's protobuf.
      Process select =
          cluster.submit(
              "select", "solve", few.toString(), "--select", "found", "--solver", "cpsat");
      assertThat(select.waitFor()).as(cluster.output("select")).isEqualTo(2);
      assertThat(cluster.results("select")).isEqualTo(selected.toString());
      assertThat(cluster.output("select")).contains("few.g6, line 61: the line is too short");
    }
  }

  @Test
  void aCensusOfAPipeRunsUnderALocalMaster() throws Exception {
    try (Cluster cluster = new Cluster(folder)) {
      Process driver =
          cluster.submit("driver", "solve", "-", "--count", "--json", "--max-diameter", "2");
      try (OutputStream pipe = driver.getOutputStream()) {
        // K_4 and K_5 have two trees, but any two spanning stars share an edge.
        pipe.write("C~\nD~{\nC~\n".getBytes(US_ASCII));
      }
      assertThat(driver.waitFor()).as(cluster.output("driver")).isZero();
      assertThat(cluster.results("driver"))
          .isEqualTo("{\"graphs\":3,\"found\":0,\"impossible\":3,\"unknown\":0}\n");
    }
  }

  @Test
  void aRefutationLeavesTheLocalFolderThoughAWorkerIsKilled() throws Exception {
    Path there = folder.resolve("on spark");
    try (Cluster cluster = new Cluster(folder)) {
      loseAWorker(cluster, "solve", HARD, "-k", "3", "--work", there.toString(), "--json");
      assertThat(cluster.results("driver"))
          .contains("\"status\":\"impossible\"", "\"checked\":true");
    }
    Problem problem = Problem.of(Families.graph(HARD), 3);
    PartFolder parts = new PartFolder(there);
    FolderCheck.Verdict verdict = FolderCheck.of(parts, parts.head().refutation(), Progress.SILENT);
    assertThat(verdict.proof().orElseThrow().claim().implies(problem.denial())).isTrue();

    Path here = folder.resolve("here");
    FolderSolver.in(here).solve(problem);
    assertThat(contents(there)).hasSizeGreaterThan(10).isEqualTo(contents(here));
  }

  @Test
  void aFolderWaitsOutItsTimeWithoutWorkersAndThenGivesTrees() throws Exception {
    Path trees = folder.resolve("trees.json");
    List<String> words =
        List.of(
            "solve",
            "torus:5x5",
            "--solver",
            "backtrack",
            "--work",
            folder + "/w",
            "-o",
            "" + trees);
    try (Cluster cluster = new Cluster(folder)) {
      cluster.startMaster();
      Process idle =
          cluster.submit(
              "idle",
              Stream.concat(words.stream(), Stream.of("--time-limit", "5s"))
                  .toArray(String[]::new));
      assertThat(idle.waitFor()).as(cluster.output("idle")).isEqualTo(3);
      assertThat(cluster.results("idle")).contains("time limit of 5 s", "1 part is open");
      assertThat(trees).doesNotExist();

      cluster.startWorker("worker");
      Process driver = cluster.submit("driver", words.toArray(String[]::new));
      assertThat(driver.waitFor()).as(cluster.output("driver")).isZero();
    }
    assertThat(CertificateReader.readOne(trees, Progress.SILENT).k()).isEqualTo(2);
  }

  /** No master is set here, so a command that got as far as Spark would give 4. */
  @Test
  void badInputIsRefusedWithoutACluster() throws IOException {
    String one = Files.writeString(folder.resolve("one.g6"), "C~\n").toString();
    String two = Files.writeString(folder.resolve("two.g6"), "C~\nC~\n").toString();
    String empty = Files.createFile(folder.resolve("empty.g6")).toString();
    String work = folder.resolve("work").toString();
    for (List<String> words :
        List.of(
            List.of(one),
            List.of(one, "--count", "--select", "found"),
            List.of(one, "--select", "found", "--json"),
            List.of(one, "--count", "--time-limit", "soon"),
            List.of(one, "--count", "-o", work),
            List.of(empty, "--count"),
            List.of(one, "--work", work, "--solver", "sat"),
            List.of(one, "--work", work, "--max-diameter", "3"),
            List.of(one, "--work", work, "-o", one),
            List.of(two, "--work", work))) {
      String[] args = Stream.concat(Stream.of("solve"), words.stream()).toArray(String[]::new);
      assertThat(SparkBench.run(args)).as("%s", words).isEqualTo(2);
    }
    assertThat(Path.of(work)).doesNotExist();
  }

  /**
   * Runs a command, whose only worker is killed after the first round, and replaced. Its executor
   * is frozen first, so that it dies with a task.
   */
  private static void loseAWorker(Cluster cluster, String... arguments) throws Exception {
    cluster.startMaster();
    Process victim = cluster.startWorker("victim");
    Process driver = cluster.submit("driver", arguments);
    cluster.await("driver", driver, "cist: after \\d+ s");
    ProcessHandle executor = victim.children().findAny().orElseThrow();
    assertThat(Cluster.signal("STOP", executor)).isTrue();
    cluster.startWorker("survivor");
    victim.destroyForcibly().waitFor();
    executor.destroyForcibly();
    assertThat(driver.waitFor()).as(cluster.output("driver")).isZero();
    assertThat(cluster.output("driver"))
        .contains("Lost executor")
        .containsPattern("Starting task \\d+\\.1 ");
  }

  private static Totals localCensus(Path file, StringBuilder found) {
    try (GraphReader reader = GraphReader.open(file, null, note -> {})) {
      return Census.of(Asker.of(Solvers.discover()), 2)
          .select(Status.FOUND, line -> found.append(line).append('\n'))
          .run(reader);
    }
  }

  private static List<String> randomGraphs(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              int order = 6 + random.nextInt(4);
              StoredNetwork.Builder graph = StoredNetwork.builder("random");
              for (int v = 0; v < order; v++) {
                for (int u = 0; u < v; u++) {
                  if (random.nextInt(5) < 3) {
                    graph.edge(u, v);
                  }
                }
              }
              return GraphWriter.line(graph.build(order));
            })
        .toList();
  }

  private static Map<String, String> contents(Path work) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(work)) {
      for (Path file : files.toList()) {
        contents.put(
            work.relativize(file).toString(),
            Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
