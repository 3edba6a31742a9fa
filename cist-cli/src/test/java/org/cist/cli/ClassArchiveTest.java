package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache of {@code bin/cist}, with a stand-in for the JVM that prints the archive it gets. */
@DisabledOnOs(OS.WINDOWS)
class ClassArchiveTest {
  private static final Run WITH_ARCHIVE = new Run(0, "all classes", "");

  @TempDir Path root;

  @BeforeEach
  void makeAJvm() throws IOException {
    Path java = Files.createDirectory(root.resolve("bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        list=
        for option; do
          case $option in
            -XX:DumpLoadedClassList=*)
              echo training >>trainings
              [ ! -f broken ] || exit 1
              printf 'all classes' >"${option#*=}" ;;
            -XX:SharedClassListFile=*) list=${option#*=} ;;
            -XX:SharedArchiveFile=*)
              if [ -n "$list" ]; then cp "$list" "${option#*=}"; else cat "${option#*=}"; fi ;;
          esac
        done
        """);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Files.createDirectory(root.resolve("lib"));
  }

  private Run launch() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", Path.of("src/main/dist/bin/cist").toAbsolutePath().toString());
    builder
        .environment()
        .putAll(Map.of("JAVA_HOME", root.toString(), "CIST_LIB", "lib", "CIST_CACHE", "a cache"));
    return Run.of(builder.directory(root.toFile()).start());
  }

  private Path archive() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve("a cache"))) {
      return assertThat(files).singleElement().actual();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "all cl", "all glasses", "all classes and more"})
  void aDamagedArchiveIsMadeAgain(String damaged) throws Exception {
    assertThat(launch()).isEqualTo(WITH_ARCHIVE);
    Files.writeString(archive(), damaged);
    assertThat(launch()).isEqualTo(WITH_ARCHIVE);
    assertThat(launch()).isEqualTo(WITH_ARCHIVE);
    assertThat(archive()).hasContent("all classes");
    assertThat(root.resolve("trainings")).content().hasLineCount(2);
  }

  @Test
  void aFailedTrainingIsNotRepeated() throws Exception {
    Files.createFile(root.resolve("broken"));
    assertThat(Stream.of(launch(), launch())).containsOnly(new Run(0, "", ""));
    assertThat(root.resolve("trainings")).content().hasLineCount(1);
  }
}
