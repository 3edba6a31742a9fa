package org.cist.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cist.core.Network;
import org.cist.io.Evidence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The graphs that {@code draw} and {@code failures} take in place of a certificate. */
final class PlainGraphs {
  @Option(
      names = "--format",
      paramLabel = "F",
      completionCandidates = GraphArgument.Formats.class,
      description = "Of a graph file: ${COMPLETION-CANDIDATES}. Default: recognised by content.")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "The columns of an edge list that hold the ends: headings, or numbers from 1.")
  private @Nullable String columns;

  /** A named pipe can be opened only once, and is taken for evidence. */
  static boolean isGraphFile(String source) {
    Path file = Path.of(source);
    return source.equals(Destination.STANDARD)
        || (Files.isRegularFile(file) && !Evidence.startsFile(file));
  }

  GraphArgument argument(String source) {
    return GraphArgument.of(source, format, columns);
  }

  Network read(String source, Terminal terminal) {
    return argument(source).one(terminal);
  }
}
