package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The examples of docs/plugins.md are compiled outside the product and packed in a jar. With that
 * on the class path, each command of the page prints what its comment says.
 */
@Tag("slow")
class PluginExamplesTest {
  private static final Path PAGE = Path.of("../docs/plugins.md");
  private static final Map<String, String> SERVICES =
      Map.of(
          "SolverPlugin", "org.cist.solver.SolverPlugin",
          "Family", "org.cist.core.Family",
          "Construction", "org.cist.solver.Construction");

  @TempDir static Path folder;

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static void tool(String name, List<String> arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, arguments.toArray(String[]::new)))
        .isZero();
  }

  @BeforeAll
  static void packAndRun() throws Exception {
    Path classes = folder.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    List<String> javac =
        new ArrayList<>(List.of("-proc:none", "-cp", Run.classPath(), "-d", classes.toString()));
    for (MatchResult block : find("(?s)```java\\R(.*?)```", Files.readString(PAGE))) {
      MatchResult type = find("(?m)^public class (\\w+) \\w+ (\\w+)", block.group(1)).get(0);
      javac.add(
          Files.writeString(folder.resolve(type.group(1) + ".java"), block.group(1)).toString());
      Files.writeString(
          services.resolve(SERVICES.get(type.group(2))),
          type.group(1) + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
    tool("javac", javac);
    Path jar = folder.resolve("examples.jar");
    tool("jar", List.of("cf", jar.toString(), "-C", classes.toString(), "."));
    Files.writeString(
        folder.resolve("suite.json"),
        """
        {"format": "cist-suite/1", "solvers": "enumerate", "models": "parents",
         "timeLimit": "5m", "instances": [{"graphs": "complete:4"}]}
        """);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Run.classPath() + File.pathSeparator + jar,
                PluginExamplesTest.class.getName()));
    commands().forEach(each -> command.add((String) each.get()[0]));
    Run all = Run.of(new ProcessBuilder(command).directory(folder.toFile()).start());
    assertThat(all.status()).as(all.err()).isZero();
  }

  /** Runs all the commands in one JVM that has the jar, and keeps what each printed. */
  public static void main(String[] commands) throws IOException {
    for (String command : commands) {
      Run run = Run.cist(command);
      Files.writeString(Path.of(outputOf(command)), run.status() + "\n" + run.out() + run.err());
    }
  }

  private static String outputOf(String command) {
    return command.replaceAll("\\W", "_");
  }

  static Stream<Arguments> commands() throws IOException {
    return Stream.concat(
        find("(?m)^ {4}cist (.*?) +# prints (.*)$", Files.readString(PAGE)).stream()
            .map(line -> Arguments.of(line.group(1), line.group(2))),
        Stream.of(
            Arguments.of("solve --help", "parents"),
            Arguments.of("solve -h", "enumerate"),
            Arguments.of("bench --suite suite.json -o results", "enumerate/parents")));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandPrintsWhatItSays(String command, String words) {
    assertThat(folder.resolve(outputOf(command)))
        .content()
        .startsWith("0\n")
        .contains(words)
        .doesNotContain("did not load", "crashed");
  }
}
