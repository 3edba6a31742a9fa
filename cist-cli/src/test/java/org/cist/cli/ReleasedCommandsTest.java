package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command lines and the benchmark folders of each release keep working. */
class ReleasedCommandsTest {
  private static final Path RESOURCES = Path.of("src/test/resources/org/cist/cli");
  private static final Pattern EXCHANGE =
      Pattern.compile("(?m)^\\$ cist (.*)\\R((?:\\{.*\\R)*)exit (\\d)$");

  /** The fields whose values are promised. The others depend on the trees, or are prose. */
  private static final Set<String> FIXED =
      Set.of(
          "graph",
          "vertices",
          "edges",
          "k",
          "status",
          "valid",
          "premise",
          "id",
          "verdict",
          "graphs",
          "found",
          "impossible",
          "unknown",
          "checked",
          "provedLargest");

  /** The commands that may gain lines, each with the field that names a line. */
  private static final Map<String, String> CATALOGUES =
      Map.of("solvers", "solver", "reproduce", "id");

  @TempDir Path copies;

  static List<String> releases() throws IOException {
    try (Stream<Path> files = Files.list(RESOURCES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.startsWith("release-"))
          .sorted()
          .toList();
    }
  }

  private Path copyOf(String release) throws IOException {
    try (Stream<Path> files = Files.walk(RESOURCES.resolve(release))) {
      for (Path file : files.toList()) {
        Files.copy(file, copies.resolve(RESOURCES.relativize(file)));
      }
    }
    return copies.resolve(release);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aBenchmarkResumesWithNoNewRun(String release) throws IOException {
    Path folder = copyOf(release);
    Path results = folder.resolve("results");
    Run run = Run.cist("bench --suite", folder.resolve("suite.json"), "-o", results);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).isEqualToIgnoringNewLines("cist: 9 of 9 runs are done already");
    assertThat(run.out()).contains("9 runs: 5 found, 3 impossible, 1 unsupported");
    assertThat(results.resolve("runs.jsonl"))
        .hasSameBinaryContentAs(RESOURCES.resolve(release).resolve("results/runs.jsonl"));
  }

  @TestFactory
  @Tag("slow")
  @DisabledOnOs(OS.WINDOWS)
  List<DynamicContainer> commandLinesKeepTheirStatusAndFields() throws IOException {
    List<DynamicContainer> containers = new ArrayList<>();
    for (String release : releases()) {
      containers.add(dynamicContainer(release, replays(copyOf(release))));
    }
    return containers;
  }

  private static List<DynamicTest> replays(Path folder) throws IOException {
    String transcript = Files.readString(folder.resolve("commands.txt"));
    List<DynamicTest> tests =
        EXCHANGE
            .matcher(transcript)
            .results()
            .map(
                match ->
                    replay(
                        folder,
                        match.group(1),
                        new Run(Integer.parseInt(match.group(3)), match.group(2), "")))
            .toList();
    assertThat(tests)
        .as("each command line has a recorded answer")
        .isNotEmpty()
        .hasSameSizeAs(transcript.lines().filter(line -> line.startsWith("$")).toList());
    return tests;
  }

  private static DynamicTest replay(Path folder, String line, Run released) {
    return dynamicTest(
        line,
        () -> {
          Object[] words =
              Stream.of(line.split(" ")).map(word -> word.replace("./", folder + "/")).toArray();
          Run run = Run.withInput(Files.readString(folder.resolve("graphs.g6")), "", words);
          assertThat(run.status()).as("%s: %s", line, run.err()).isEqualTo(released.status());
          if (line.contains("--json")) {
            String out = run.out().replace(folder + "/", "./");
            assertLinesKept(line, released.lines(), new Run(0, out, "").lines());
          }
        });
  }

  private static void assertLinesKept(String line, List<JsonNode> released, List<JsonNode> today) {
    String key = line.contains("--models") ? "model" : CATALOGUES.get(line.split(" ")[0]);
    if (key != null) {
      List<JsonNode> known = released.stream().map(entry -> entry.get(key)).toList();
      today = today.stream().filter(entry -> known.contains(entry.get(key))).toList();
    }
    assertThat(today).as(line).hasSameSizeAs(released);
    for (int i = 0; i < released.size(); i++) {
      assertKept(line + ": line " + (i + 1), released.get(i), today.get(i));
    }
  }

  private static void assertKept(String where, JsonNode released, JsonNode today) {
    assertThat(today.getNodeType()).as(where).isEqualTo(released.getNodeType());
    if (released.isArray() && !released.isEmpty()) {
      assertKept(where + "[0]", released.get(0), today.path(0));
    }
    for (var field : released.properties()) {
      String name = field.getKey();
      assertKept(where + "." + name, field.getValue(), today.path(name));
      if (FIXED.contains(name)) {
        assertThat(today.get(name)).as("%s.%s", where, name).isEqualTo(field.getValue());
      }
    }
  }
}
