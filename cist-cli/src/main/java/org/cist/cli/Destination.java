package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cist.core.InputException;
import org.cist.io.files.AtomicFile;
import org.cist.io.files.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code -o} names: a file, or standard output for {@code -}. Every command gets its own from
 * {@link #of}, so none can write over an input.
 *
 * @param file the file, or nothing for standard output
 */
record Destination(Terminal terminal, Optional<Path> file) {
  static final String STANDARD = "-";

  /** With standard output taken for data, the lines of results go to standard error. */
  static Destination of(Terminal terminal, String output, List<String> inputs) {
    if (output.equals(STANDARD)) {
      terminal.reserveOutput();
      return new Destination(terminal, Optional.empty());
    }
    Path file = Path.of(output);
    files(terminal, inputs).forEach(input -> AtomicFile.requireDistinct(input, file));
    return new Destination(terminal, Optional.of(file));
  }

  /** The files behind some inputs, of which one may be standard input. */
  static Stream<Path> files(Terminal terminal, List<String> inputs) {
    return inputs.stream()
        .flatMap(
            input ->
                input.equals(STANDARD)
                    ? terminal.inputFile().stream()
                    : Stream.of(new File(input).toPath()));
  }

  /** Whether two outputs, which need not exist yet, would be one. */
  static boolean same(String one, String other) {
    return target(one).equals(target(other));
  }

  private static File target(String output) {
    try {
      return AtomicFile.target(Path.of(output)).toFile().getCanonicalFile();
    } catch (IOException e) {
      throw FileErrors.cannot("write", output, e);
    }
  }

  /** The folder that a command fills with several files. */
  static Path folder(String output) {
    if (output.equals(STANDARD)) {
      throw new InputException(
          "-o - means standard output, but this command writes a folder; name one");
    }
    return Path.of(output);
  }

  /** A name whose ending gives the format: that of {@code --to}, the file's, or the default. */
  String formatName(@Nullable String to, String standard) {
    return to != null ? "." + to : file.map(Path::toString).orElse("." + standard);
  }

  /** Writes all of a text. An older file is replaced only by a complete one. */
  void write(AtomicFile.Content content) {
    if (file.isPresent()) {
      AtomicFile.write(file.get(), content);
      return;
    }
    try {
      Writer out = new BufferedWriter(new OutputStreamWriter(terminal.data(), UTF_8));
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw FileErrors.cannot("write", this, e);
    }
  }

  @Override
  public String toString() {
    return file.map(Path::toString).orElse("standard output");
  }
}
