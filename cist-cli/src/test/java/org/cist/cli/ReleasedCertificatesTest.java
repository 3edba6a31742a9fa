package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cist.core.Cist;
import org.cist.core.Hints;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.testing.Definition;
import org.cist.io.CertificateReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Certificates that version 1.0.0 wrote, or 1.2.0 for the hints. Every later version must open
 * them: never rewrite one.
 */
class ReleasedCertificatesTest {
  private static Path fixture(String kind) throws URISyntaxException {
    return Path.of(ReleasedCertificatesTest.class.getResource("cist1/" + kind + ".json").toURI());
  }

  @ParameterizedTest
  @CsvSource({
    "dualcube, 512, 1280, 2",
    "hypercube, 16, 32, 2",
    "complete, 6, 15, 3",
    "embedded, 4, 6, 2"
  })
  void staysValid(String kind, int vertices, int edges, int k) throws Exception {
    Run run = Run.cist("verify --json", fixture(kind));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.json().get("status").asText()).isEqualTo("valid");
    assertThat(Stream.of("vertices", "edges", "k").map(field -> run.json().get(field).asInt()))
        .containsExactly(vertices, edges, k);
    Cist cist = CertificateReader.readOne(fixture(kind), Progress.SILENT);
    assertThat(cist.network().family().orElse("embedded")).isEqualTo(kind);
    assertThat(Definition.holds(cist.network(), cist.trees())).isTrue();
  }

  @Test
  void keepsItsHints() throws Exception {
    Cist cist = CertificateReader.readOne(fixture("hints"), Progress.SILENT);
    assertThat(Definition.holds(cist.network(), cist.trees())).isTrue();
    Hints hints = cist.network().hints();
    assertThat(hints.places()).hasSize(5).containsEntry(3, new Hints.Place(12.5, 41.9));
    assertThat(List.of(hints.isAdded(0, 2), hints.isAdded(3, 1), hints.isAdded(0, 1)))
        .containsExactly(true, true, false);
  }

  @Test
  void keepsItsNames() throws Exception {
    Network network = CertificateReader.readOne(fixture("embedded"), Progress.SILENT).network();
    assertThat(LongStream.range(0, 4).mapToObj(network::label))
        .containsExactly("Zürich", "São Paulo", "東京", "Łódź \"🌳\"");
  }
}
