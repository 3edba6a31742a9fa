package org.cist.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.cist.core.InputException;

/** Tells a reader that has had enough, as {@code head} has, from a full disk. */
final class ClosedPipe {
  private ClosedPipe() {}

  /** Whether an error is that of writing to a pipe that nobody reads any more. */
  static boolean caused(Throwable error) {
    return error instanceof InputException
        && error.getCause() instanceof IOException cause
        && isBrokenPipe(cause);
  }

  /** Java gives no error number, and the system translates its words; so a pipe is broken here. */
  private static boolean isBrokenPipe(IOException error) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(error.getMessage(), broken.getMessage());
    }
  }
}
