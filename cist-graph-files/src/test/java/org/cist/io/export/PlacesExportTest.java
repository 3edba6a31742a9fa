package org.cist.io.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cist.core.Hints;
import org.cist.core.Hints.Place;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.io.graphs.GraphReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlacesExportTest {
  private static final Map<Integer, Place> PLACES =
      Map.of(0, new Place(170, -10), 1, new Place(-150, 1e-5));
  private static final Hints MARKED = Hints.NONE.withAdded(List.of(List.of(1, 0)));

  private final List<String> notes = new ArrayList<>();

  private static Network triangle(Hints hints, String... names) {
    return StoredNetwork.builder("g")
        .edge(0, 1)
        .edge(1, 2)
        .edge(0, 2)
        .build(List.of(names))
        .withHints(hints);
  }

  private String text(GraphWriter writer, Hints hints) throws IOException {
    StringWriter out = new StringWriter();
    writer.write(triangle(hints, "a", "R&D", "c"), out, notes::add);
    return out.toString();
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPHML", "GML", "JSON"})
  void placesTheirKindAndMarksComeBack(GraphWriter writer) throws IOException {
    for (Hints given : List.of(MARKED.withPlaces(PLACES), MARKED.withGeographicPlaces(PLACES))) {
      byte[] file = text(writer, given).getBytes(UTF_8);
      try (GraphReader reader =
          GraphReader.open(new ByteArrayInputStream(file), "f", null, notes::add)) {
        Hints hints = reader.next().orElseThrow().hints();
        assertThat(hints.places()).isEqualTo(PLACES);
        assertThat(hints.isGeographic()).isEqualTo(given.isGeographic());
        assertThat(List.of(hints.isAdded(0, 1), hints.isAdded(1, 2))).containsExactly(true, false);
      }
    }
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPH6", "SPARSE6", "DOT", "CSV"})
  void otherFormatsSayThatTheyDropThem(GraphWriter writer) throws IOException {
    text(writer, MARKED.withPlaces(PLACES));
    assertThat(notes).last().asString().contains("dropped the places and the marks of new links");
  }

  @Test
  void geoJsonHasEverySiteAndLinkWithNamesAsText() throws IOException {
    Network network = triangle(MARKED.withGeographicPlaces(PLACES), "007", "\"},\\\n", "null");
    StringWriter out = new StringWriter();
    GraphWriter.forFile("net.GeoJSON")
        .write(Verifier.verify(network, List.of(Tree.of(0, 0, 1))), out, notes::add);
    String expected =
        """
        {"type":"FeatureCollection","features":[
        {"type":"Feature","properties":{"kind":"site","name":"007","tree":null},
         "geometry":{"type":"Point","coordinates":[170.0,-10.0]}},
        {"type":"Feature","properties":{"kind":"site","name":ODD,"tree":1},
         "geometry":{"type":"Point","coordinates":[-150.0,1.0E-5]}},
        {"type":"Feature","properties":{"kind":"site","name":"null","tree":null},"geometry":null},
        {"type":"Feature",
         "properties":{"kind":"link","source":"007","target":ODD,"added":true,"tree":1},
         "geometry":{"type":"MultiLineString","coordinates":
          [[[170.0,-10.0],[180.0,-7.4999975]],[[-180.0,-7.4999975],[-150.0,1.0E-5]]]}},
        {"type":"Feature",
         "properties":{"kind":"link","source":"007","target":"null","added":false,"tree":null},
         "geometry":null},
        {"type":"Feature",
         "properties":{"kind":"link","source":ODD,"target":"null","added":false,"tree":1},
         "geometry":null}]}
        """;
    assertThat(out.toString())
        .isEqualToIgnoringWhitespace(expected.replace("ODD", "\"\\\"},\\\\\\n\""));
    assertThat(notes).singleElement().asString().contains("no geometry: 'null'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-90|90|[[-90.0,0.0],[90.0,8.0]]",
        "-170|150|[[[-170.0,0.0],[-180.0,2.0]],[[180.0,2.0],[150.0,8.0]]]",
        "180|-170|[[-180.0,0.0],[-170.0,8.0]]",
        "170|-180|[[170.0,0.0],[180.0,8.0]]",
        "180|-180|[[-180.0,0.0],[-180.0,8.0]]"
      })
  void aLinkGoesTheShortWayRound(double from, double to, String line) throws IOException {
    Hints hints = MARKED.withGeographicPlaces(Map.of(0, new Place(from, 0), 1, new Place(to, 8)));
    assertThat(text(GraphWriter.GEOJSON, hints)).contains("LineString\",\"coordinates\":" + line);
  }

  @Test
  void aDrawingIsNotPutOnTheGlobe() {
    assertThatThrownBy(() -> text(GraphWriter.GEOJSON, MARKED.withPlaces(PLACES)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("longitudes and latitudes");
  }
}
