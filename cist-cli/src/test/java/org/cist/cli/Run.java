package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of the command line: its exit status and both outputs. */
record Run(int status, String out, String err) {
  /** Runs in this JVM. Words are split at spaces; further arguments are taken whole. */
  static Run cist(String words, Object... more) {
    return withInput("", words, more);
  }

  static Run withInput(String input, String words, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int status = new Main(terminal).run(arguments(words, more).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Starts a JVM of its own, with more on the class path. */
  static Process start(List<String> options, String classPath, String words, Object... more)
      throws IOException {
    return builder(options, classPath, words, more).start();
  }

  static ProcessBuilder builder(
      List<String> options, String classPath, String words, Object... more) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(
        List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"));
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, Main.class.getName()));
    command.addAll(arguments(words, more));
    return new ProcessBuilder(command);
  }

  /** Runs another program in a folder, with this build as {@code cist} on its path. */
  static Run program(Path folder, String... command) throws IOException, InterruptedException {
    String java =
        builder(List.of("-XX:TieredStopAtLevel=1"), classPath(), "").command().stream()
            .collect(Collectors.joining("' '", "'", "'"));
    Path launcher = folder.resolve("cist");
    Files.writeString(launcher, "#!/bin/sh\nexec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .merge("PATH", folder.toString(), (old, own) -> own + File.pathSeparator + old);
    return of(builder.start());
  }

  static String classPath() {
    return System.getProperty("java.class.path");
  }

  static Run of(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private static List<String> arguments(String words, Object... more) {
    return Stream.concat(Stream.of(words.split(" ")), Stream.of(more).map(String::valueOf))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** The one JSON line of a run. */
  JsonNode json() {
    assertThat(lines()).as(err).hasSize(1);
    return lines().get(0);
  }

  List<JsonNode> lines() {
    try {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts a status, no results, and one line of error that has the given words. */
  void assertError(int expected, String... words) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).startsWith("cist: ").contains(words);
  }
}
