package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a process of its own: class paths, signals and heaps. */
class ProcessTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aPluginFromOutsideIsListedAndSolves() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Pairs.java"),
            """
            import java.util.*;
            import org.cist.core.*;
            import org.cist.solver.*;

            public class Pairs extends SolverPlugin {
              @Override protected void configure() { addCistSolver("pairs", Solver.class); }

              public static class Solver implements CistSolver {
                @Override public Availability availability() { return Availability.ready("pairs 0.1"); }

                @Override public Result solve(Problem problem, Budget budget) {
                  Incumbent best = new Incumbent(problem, budget);
                  best.offer(List.of(Tree.of(0, 0, 0, 1), Tree.of(3, 2, 2, 2)));
                  return best.result(new Result.Unknown("no guess"));
                }
              }
            }
            """);
    Path classes =
        Files.createDirectories(folder.resolve("classes/META-INF/services"))
            .getParent()
            .getParent();
    Files.writeString(
        classes.resolve("META-INF/services/org.cist.solver.SolverPlugin"), "Missing\nPairs\n");
    Path jar = folder.resolve("pairs.jar");
    tool("javac", "-cp", Run.classPath(), "-d", classes.toString(), source.toString());
    tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    String path = Run.classPath() + File.pathSeparator + jar;
    Run listed = Run.of(Run.start(List.of(), path, "solvers"));
    assertThat(listed.out())
        .containsPattern("pairs +available +pairs 0.1")
        .containsPattern("cpsat +available");
    assertThat(listed.err()).contains("did not load", "Missing");
    assertThat(
            Run.of(Run.start(List.of(), path, "solve complete:4 --solver pairs --json"))
                .json()
                .get("diameters"))
        .hasToString("[3,3]");
    Run wrong = Run.of(Run.start(List.of(), path, "solve complete:5 --solver pairs"));
    assertThat(wrong.status()).isEqualTo(4);
    assertThat(wrong.err()).contains("wrong trees");
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  @Test
  @Tag("slow")
  void aMissingNativeLibraryLeavesTheOtherEnginesWorking() throws Exception {
    String path =
        Stream.of(Run.classPath().split(File.pathSeparator))
            .filter(jar -> !jar.matches(".*ortools-(linux|darwin|win32).*"))
            .collect(Collectors.joining(File.pathSeparator));
    Run.of(Run.start(List.of(), path, "solve complete:4 --solver cpsat"))
        .assertError(4, "native library did not load");
    assertThat(Run.of(Run.start(List.of(), path, "solve complete:4 --solver choco")).out())
        .contains("found");
    Run.of(Run.start(List.of(), path, "solve complete:4 --solver gurobi"))
        .assertError(4, "not installed", "GUROBI_HOME");
  }

  /** Returns once there are trees. The search would go on for ever. */
  private Process endlessSearch(Path file, String... wrapper) throws Exception {
    ProcessBuilder builder =
        Run.builder(
            List.of(),
            Run.classPath(),
            "solve torus:12x12 --solver search --minimize diameter --time-limit none --json -o",
            file);
    builder.command().addAll(0, List.of(wrapper));
    Process process = builder.start();
    assertThat(process.errorReader().readLine()).contains("2 CIST");
    return process;
  }

  /** Linux shows the ignored signals as a mask, whose lowest bit is the hang-up. */
  private static boolean ignoresHangUps(long pid) throws Exception {
    return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
        .anyMatch(line -> line.matches("SigIgn:.*[13579bdf]"));
  }

  @Test
  @Timeout(300)
  @DisabledOnOs(OS.WINDOWS)
  void aSignalKeepsTheBestTrees() throws Exception {
    Path file = folder.resolve("best.json");
    Process process = endlessSearch(file);
    assertThat(process.toHandle().destroy()).isTrue();
    Run run = Run.of(process);
    assertThat(run.status()).isZero();
    assertThat(Run.cist("verify --json", file).json().get("diameters"))
        .isEqualTo(run.json().get("diameters"));
  }

  @Test
  @Timeout(300)
  @EnabledOnOs(OS.LINUX)
  @Tag("slow")
  void aHangUpKeepsTheBestTreesThoughItComesTwiceAndNobodyReads() throws Exception {
    assumeFalse(ignoresHangUps(ProcessHandle.current().pid()), "the tests run under nohup");
    Path file = folder.resolve("best.json");
    Process process = endlessSearch(file);
    process.getInputStream().close();
    process.getErrorStream().close();
    new ProcessBuilder("sh", "-c", "kill -HUP $0; kill -HUP $0", "" + process.pid())
        .start()
        .waitFor();
    assertThat(process.waitFor()).isZero();
    assertThat(Run.cist("verify", file).out()).contains("valid: 2 CIST");
  }

  @Test
  @Timeout(300)
  @EnabledOnOs(OS.LINUX)
  @Tag("slow")
  void nohupStillHolds() throws Exception {
    Process process = endlessSearch(folder.resolve("best.json"), "nohup");
    try {
      assertThat(ignoresHangUps(process.pid())).isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void onlyALaterSignalOfTheUsersInsists() {
    Interrupts interrupts = new Interrupts();
    long second = 1_000_000_000;
    assertThat(interrupts.isEcho("TERM", second)).isFalse();
    assertThat(interrupts.isEcho("TERM", second + 1000)).isTrue();
    assertThat(interrupts.isEcho("HUP", 9 * second)).isTrue();
    assertThat(interrupts.isEcho("INT", 2 * second)).isFalse();
  }
}
