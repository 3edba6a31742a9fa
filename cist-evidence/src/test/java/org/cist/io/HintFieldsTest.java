package org.cist.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cist.core.Cist;
import org.cist.core.Hints;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HintFieldsTest {
  private static Cist read(String text) {
    try (CertificateReader reader =
        CertificateReader.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "test")) {
      return reader.next().orElseThrow().verify(Progress.SILENT);
    }
  }

  @Test
  void hintsAreWrittenAndReadBack() throws IOException {
    Map<Integer, Hints.Place> places =
        Map.of(0, new Hints.Place(10.75, 59.9), 2, new Hints.Place(-3, 0));
    Network path =
        StoredNetwork.builder("path")
            .edge(0, 1)
            .edge(1, 2)
            .build(3)
            .withHints(Hints.NONE.withPlaces(places).withAdded(List.of(List.of(2, 1))));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CertificateWriter.write(Verifier.verify(path, List.of(Tree.of(0, 0, 1))), out, Progress.SILENT);
    assertThat(out.toString(UTF_8))
        .contains("\"coordinates\":[[10.75,59.9],null,[-3.0,0.0]],\"added\":[[1,2]]}");
    Hints hints = read(out.toString(UTF_8)).network().hints();
    assertThat(hints.places()).isEqualTo(places);
    assertThat(hints.isGeographic()).isFalse();
    assertThat(List.of(hints.isAdded(0, 1), hints.isAdded(1, 2), hints.isAdded(2, 1)))
        .containsExactly(false, true, true);
  }

  @Test
  void longitudesAndLatitudesStayGeographic() throws IOException {
    Hints given =
        Hints.NONE
            .withGeographicPlaces(
                Map.of(0, new Hints.Place(200.1, -21), 1, new Hints.Place(10, 599)))
            .withAdded(List.of(List.of(0, 1)));
    Network link = StoredNetwork.builder("link").edge(0, 1).build(2).withHints(given);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CertificateWriter.write(Verifier.verify(link, List.of(Tree.of(0, 0))), out, Progress.SILENT);
    Hints hints = read(out.toString(UTF_8)).network().hints();
    assertThat(hints.isGeographic()).isTrue();
    assertThat(hints.places()).isEqualTo(Map.of(0, new Hints.Place(-159.9, -21)));
    assertThat(hints.withPlaces(hints.places()).isGeographic()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "7",
        "\"north\"",
        "{\"0\":[0,1]}",
        "[0,1]",
        "[[0],[0,1,2],[]]",
        "[[\"0\",1],[[0,1],{\"x\":[1]}],{\"x\":0}]",
        "[[1e999,1]]"
      })
  void aMalformedHintIsPassedOver(String value) {
    Cist cist =
        read(
            ("{\"format\":\"cist/1\",\"graph\":{\"coordinates\":%1$s,\"vertices\":[\"a\",\"b\"],"
                 + "\"geographic\":%1$s,\"added\":%1$s,\"edges\":[[0,1]]},\"trees\":[{\"parent\":[0,0]}]}")
                .formatted(value));
    assertThat(cist.diameters()).containsExactly(1);
    assertThat(cist.network().hints().places()).isEmpty();
    assertThat(cist.network().hints().isAdded(0, 1)).isFalse();
  }
}
