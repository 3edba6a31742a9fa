package org.cist.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cist.core.Network;
import org.cist.io.Evidence;
import picocli.CommandLine.Mixin;

/** The graphs that {@code draw} and {@code failures} take in place of a certificate. */
final class PlainGraphs {
  @Mixin private ReadingOptions reading;

  /** A named pipe can be opened only once, and is taken for evidence. */
  static boolean isGraphFile(String source) {
    Path file = Path.of(source);
    return source.equals(Destination.STANDARD)
        || (Files.isRegularFile(file) && !Evidence.startsFile(file));
  }

  GraphArgument argument(String source) {
    return GraphArgument.of(source, reading);
  }

  Network read(String source, Terminal terminal) {
    return argument(source).one(terminal);
  }
}
