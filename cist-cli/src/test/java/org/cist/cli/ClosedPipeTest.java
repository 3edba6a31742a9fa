package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class ClosedPipeTest {
  private static Run into(OutputStream out, String words) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream graphs = new ByteArrayInputStream("C~\n".repeat(50).getBytes(UTF_8));
    int status = new Main(new Terminal(graphs, out, err, false)).run(words.split(" "));
    return new Run(status, "", err.toString(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve -",
        "solve - --jobs 2 --json",
        "solve - --select found",
        "solve - -o -",
        "build hypercube:4",
        "convert hypercube:4 -o -",
        "export complete:4 -o -",
        "protect hypercube:4",
        "route hypercube:4 0 1",
        "failures hypercube:4 --faults 1 --trials 10"
      })
  void aCommandEndsQuietlyWhenItsReaderIsGone(String words) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      Run run = into(out, words);
      assertThat(run.status()).as(run.err()).isEqualTo(141);
      assertThat(run.err()).doesNotContain("cist:");
    }
  }

  @Test
  void aFullDiskIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    into(full, "solve -").assertError(Exit.BAD_INPUT, "cannot write");
  }
}
