package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** The manual's Java is compiled and run, its commands parse, and its links lead somewhere. */
class ManualTest {
  private static final Path ROOT = Path.of("..");

  @TempDir Path folder;

  static List<String> matches(Path page, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page).replace("\r", ""))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static List<String> javaBlocks(String page) throws IOException {
    return matches(ROOT.resolve("docs").resolve(page), "(?s)```java\n(.*?)```");
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  private URLClassLoader compile(String name, String source) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-encoding",
                    "UTF-8",
                    "-cp",
                    Run.classPath(),
                    file.toString()))
        .isZero();
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  /**
   * The last block has the imports. The others run in order, and print what their comments say. The
   * examples of drawings follow them.
   */
  @Test
  void theLibraryExamplesPrintWhatTheySay() throws Exception {
    List<String> blocks = javaBlocks("library.md");
    String body =
        String.join("", blocks.subList(0, blocks.size() - 1))
            + "cist = Constructions.build(new DualCube(4), 2).orElseThrow();\n"
            + String.join("", javaBlocks("drawing.md"));
    assertThat(body).as("a cast").doesNotContainPattern("\\([A-Z][\\w.<>, ]*\\) [\\w(]");
    String source =
        blocks.get(blocks.size() - 1)
            + "import org.cist.io.draw.*;\n"
            + "public class Examples { public static void run(java.io.PrintStream out, Path folder)"
            + " throws Exception {\n"
            + body.replace("System.out", "out").replace("Path.of(", "folder.resolve(")
            + "}}";
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader = compile("Examples", source)) {
      Method run = loader.loadClass("Examples").getMethod("run", PrintStream.class, Path.class);
      run.invoke(null, new PrintStream(printed, true, UTF_8), folder);
    }
    assertThat(printed.toString(UTF_8).lines())
        .isNotEmpty()
        .containsExactlyElementsOf(matches(ROOT.resolve("docs/library.md"), "// prints (.*)"));
  }

  @Test
  @Tag("slow")
  @DisabledOnOs(OS.WINDOWS)
  void theExperimentGivesWhatItsPageSays() throws Exception {
    String geng = Run.program(folder, "sh", "-c", "command -v geng || command -v nauty-geng").out();
    assumeTrue(!geng.isBlank(), "nauty is not installed");
    Path page = ROOT.resolve("docs/experiments.md");
    String script = String.join("\n", matches(page, "(?m)^ {4}(.*)")).replace("geng", geng.strip());
    Run run = Run.program(folder, "sh", "-ec", script);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines())
        .containsAll(matches(page, "(?:The count is|`verify` prints) `([^`]*)`"));
    assertThat(folder.resolve("odd.g6")).hasContent(matches(page, "``(.*)``").get(0));
    assertThat(Files.readString(page))
        .contains(Files.readString(folder.resolve("table.md")).strip());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksResolveAndCommandsParse(Path page) throws IOException {
    assertThat(matches(page, "\\]\\((?!https?:)([^)#]+)"))
        .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    for (String line :
        matches(page, "(?m)^ {4}(?:.* \\| )?(?:\\./)?cist ([a-z]+ [^#|>\\\\\n]*)(?:#.*)?$")) {
      CommandLine parser = new Main(Terminal.system()).parser();
      assertThatCode(() -> parser.parseArgs(line.strip().split(" +")))
          .as(line)
          .doesNotThrowAnyException();
    }
  }
}
