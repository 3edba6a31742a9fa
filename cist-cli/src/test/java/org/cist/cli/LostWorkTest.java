package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command costs its user a file. */
class LostWorkTest {
  private static final String K4 = "0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"solve, g.txt", "export, g.lp", "draw, g.svg", "conjecture --from, g.json"})
  void noCommandWritesOverItsInput(String command, String name) throws IOException {
    boolean takesGraph = command.equals("solve") || command.equals("export");
    String text = takesGraph ? K4 : Run.cist("build hypercube:4 -o -").out();
    Path input = Files.writeString(folder.resolve(name), text);
    Path link = Files.createSymbolicLink(folder.resolve("link-" + name), input);
    for (Path output : List.of(input, link, folder.resolve(".").resolve(name))) {
      Run.cist(command, input, "-o", output).assertError(2, "would replace the input");
    }
    assertThat(input).hasContent(text);
  }

  @Test
  void aChainOfDanglingLinksIsFollowedToItsEnd() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path last = Files.createSymbolicLink(inner.resolve("last"), Path.of("../trees.json"));
    Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("inner/last"));
    Path end = folder.resolve("trees.json");
    Run.cist("solve complete:4 -o", first, "--proof", end).assertError(2, "both name");
    assertThat(Run.cist("solve complete:4 -o", first).status()).isZero();
    assertThat(List.of(first, last)).allMatch(Files::isSymbolicLink);
    assertThat(Run.cist("verify", end).out()).contains("valid: 2 CIST");
  }

  @Test
  void aDanglingLinkMayNameAFolder() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("proofs"));
    assertThat(Run.cist("table complete:4 --evidence", link).status()).isZero();
    assertThat(folder.resolve("proofs/complete-4-k2.json")).exists();
  }

  @ParameterizedTest
  @CsvSource({"link, loop", "absent/trees.json, cannot write"})
  void aLinkThatLeadsNowhereIsRefusedAndStays(String to, String cause) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(to));
    Run.cist("solve complete:4 -o", link).assertError(2, cause);
    assertThat(link).isSymbolicLink();
  }

  @Test
  void aBenchmarkDoesNotWriteOverItsSuiteOrGraphs() throws IOException {
    String suite =
        "{\"format\":\"cist-suite/1\",\"solvers\":[\"search\"],"
            + "\"timeLimit\":1,\"instances\":{\"graphs\":\"%s\"}}";
    Path graph = Files.writeString(folder.resolve("runs.csv"), K4);
    Path file = Files.writeString(folder.resolve("s.json"), suite.formatted("runs.csv"));
    Run.cist("bench --suite", file, "-o", folder).assertError(2, "would replace the input");
    assertThat(graph).hasContent(K4);
    file = Files.writeString(folder.resolve("report.html"), suite.formatted("complete:4"));
    Run.cist("bench --suite", file, "-o", folder).assertError(2, "would replace the input");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileOnStandardInputIsAnInputToo() throws Exception {
    Path input = Files.writeString(folder.resolve("g.txt"), K4);
    ProcessBuilder solve = Run.builder(List.of(), Run.classPath(), "solve - -o", input);
    Run.of(solve.redirectInput(input.toFile()).start()).assertError(2, "would replace the input");
    assertThat(input).hasContent(K4);
  }

  @Test
  void aDashIsStandardOutput() throws IOException {
    Run solve = Run.withInput("C~\nC]\nD~{\n", "solve - -o -");
    assertThat(solve.err()).hasLineCount(3).contains("found", "impossible");
    assertThat(Run.withInput(solve.out(), "verify - --json").lines())
        .extracting(line -> line.get("status").asText())
        .containsExactly("valid", "valid");
    assertThat(Run.cist("export complete:4 -o -").out()).contains("Subject To").endsWith("End\n");
    assertThat(Run.cist("export complete:4 -o - --to mps").out()).endsWith("ENDATA\n");
    Path trees =
        Files.writeString(folder.resolve("q4.json"), Run.cist("build hypercube:4 -o -").out());
    assertThat(Run.cist("draw -o -", trees).out().strip()).endsWith("</svg>");
    Run.cist("reproduce -o -").assertError(2, "folder");
    Run.cist("bench --suite quick -o -").assertError(2, "folder");
    assertThat(Path.of("-")).doesNotExist();
  }

  /** Runs a script in the folder, in which "$@" solves K_4 and waits for the output's name. */
  private Run shell(String script) throws Exception {
    ProcessBuilder solve =
        Run.builder(List.of(), Run.classPath(), "solve complete:4 --solver backtrack -o");
    solve.command().addAll(0, List.of("sh", "-ec", script, "sh"));
    return Run.of(solve.directory(folder.toFile()).start());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo before >log; \"$@\" /dev/stdout >>log; echo after >>log",
        "{ echo before >&2; \"$@\" /dev/stderr; echo after >&2; } 2>log",
        "echo before >log; ln -s /dev/fd fd; ln -s fd/7 out; \"$@\" out 7>>log; rm fd out;"
            + " echo after >>log",
        "{ echo before; \"$@\" /proc/thread-self/fd/1; echo after; } >log"
      })
  @EnabledOnOs(OS.LINUX)
  @Tag("slow")
  void aDescriptorIsAddedTo(String script) throws Exception {
    Run run = shell(script);
    assertThat(run.status()).as(run.err()).isZero();
    List<String> log = Files.readAllLines(folder.resolve("log"));
    assertThat(log).startsWith("before").endsWith("after");
    assertThat(Run.withInput(log.get(1), "verify -").out()).contains("valid: 2 CIST");
    assertThat(log + run.out()).contains("found");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDescriptorForReadingIsRefused() throws Exception {
    shell("echo mine >log; \"$@\" /proc/self/fd/7 7<log").assertError(2, "not open for writing");
    assertThat(folder.resolve("log")).hasContent("mine");
  }

  @Test
  void aTableMayGoIntoItsNewFolderOfEvidence() {
    Path out = folder.resolve("out");
    Run run = Run.cist("table complete:4 --evidence", out, "-o", out.resolve("t.md"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(out.toFile().list())
        .containsOnly("t.md", "complete-4-k2.json", "complete-4-k2.shorter.json");
  }

  @Test
  void aRerunWithOtherConditionsKeepsTheEvidence() {
    Run.cist("table complete:6 -k max --evidence", folder);
    Run.cist("table complete:6 -k max --max-diameter 2 --evidence", folder);
    assertThat(folder.toFile().list())
        .containsOnly(
            "complete-6-k1.json",
            "complete-6-k1.shorter.json",
            "complete-6-k2.refutation.json",
            "complete-6-k3.json",
            "complete-6-k3.shorter.json",
            "complete-6-k4.refutation.json");
  }

  /** The signal comes while it waits for a graph, or while it shortens the second one's trees. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(300)
  @DisabledOnOs(OS.WINDOWS)
  @Tag("slow")
  void aSignalLeavesTheFragmentBesideTheOlderFile(boolean whileSolving) throws Exception {
    Path file = Files.writeString(folder.resolve("trees.json"), "older");
    Process process =
        Run.start(
            List.of(),
            Run.classPath(),
            "solve - --format graph6 --solver search --time-limit none"
                + (whileSolving ? " --minimize diameter -o" : " -o"),
            file);
    // A single vertex is settled at once. The search never proves that K_(4,4) needs diameter 5.
    process.getOutputStream().write((whileSolving ? "@\nG?~vf_\n@\n" : "@\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    assertThat(process.inputReader().readLine()).contains("found");
    for (int improvement = 0; whileSolving && improvement < 2; improvement++) {
      assertThat(process.errorReader().readLine()).contains("2 CIST");
    }
    process.toHandle().destroy();
    assertThat(process.waitFor()).isIn(3, 130);
    assertThat(file).hasContent("older");
    assertThat(Run.cist("verify --json", folder.resolve("trees.json.partial")).lines())
        .hasSize(whileSolving ? 2 : 1);
  }
}
