package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlacesTest {
  private static final String FIRST_SITE = "\"type\":\"Point\",\"coordinates\":[5.3,60.4]";

  @TempDir Path folder;
  private Path ring;

  @BeforeEach
  void write() throws IOException {
    ring =
        Files.writeString(
            folder.resolve("ring.gml"),
            """
            graph [
              node [ id Bergen lon 5.3 lat 60.4 ] node [ id Oslo lon 10.7 lat 59.9 ]
              node [ id Aarhus lon 10.2 lat 56.2 ] node [ id Leeds lon -1.5 lat 53.8 ]
              edge [ source Bergen target Oslo ] edge [ source Oslo target Aarhus ]
              edge [ source Aarhus target Leeds ] edge [ source Leeds target Bergen ]
            ]
            """);
  }

  @Test
  void placesAndNewLinksSurviveACertificateAndAGraphFile() {
    Path trees = folder.resolve("trees.json");
    Path larger = folder.resolve("larger.graphml");
    assertThat(Run.cist("augment -o", trees, ring).status()).isZero();
    assertThat(Run.cist("convert -o", larger, trees).status()).isZero();
    assertThat(Run.cist("convert -o - --to geojson", trees).out())
        .contains(FIRST_SITE, "\"added\":true,\"tree\":");
    assertThat(Run.cist("convert -o - --to geojson", larger).out())
        .contains(FIRST_SITE, "\"target\":\"Aarhus\",\"added\":true")
        .contains("\"target\":\"Oslo\",\"added\":false");
  }

  @Test
  void aPowerKeepsThePlaces() {
    Path trees = folder.resolve("trees.json");
    assertThat(Run.cist("solve -o", trees, "power:2," + ring).status()).isZero();
    assertThat(Run.cist("convert -o - --to geojson", trees).out()).contains(FIRST_SITE);
  }

  @Test
  void eachLossGetsItsNote() {
    assertThat(Run.cist("convert -o - --to g6", ring).err())
        .contains("holds no names", "dropped the places");
  }
}
