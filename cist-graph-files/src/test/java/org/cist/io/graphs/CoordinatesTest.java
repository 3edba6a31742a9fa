package org.cist.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cist.core.Hints;
import org.cist.core.Hints.Place;
import org.cist.core.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  private final List<String> notes = new ArrayList<>();

  private Network read(String text) {
    try (GraphReader reader =
        GraphReader.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", null, notes::add)) {
      return reader.next().orElseThrow();
    }
  }

  /** The hints of a GML file whose nodes n0, n1, ... have these attributes. */
  private Hints gml(String... nodes) {
    return read(IntStream.range(0, nodes.length)
            .mapToObj(v -> "node [ id n" + v + " " + nodes[v] + " ]\n")
            .collect(Collectors.joining("", "graph [\n", "]")))
        .hints();
  }

  /** In each file, a lies at (1.5, -2), and b has no place. */
  private void assertPlaced(String text, boolean geographic) {
    Network graph = read(text);
    assertThat(graph.hints().places())
        .isEqualTo(Map.of((int) graph.vertex("a"), new Place(1.5, -2)));
    assertThat(graph.hints().isGeographic()).isEqualTo(geographic);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph [ node [ id b ] node [ id a Longitude 1.5 Latitude -2 x 9 y 9 ] ]",
        "graph [ node [ id b lon 1 lat \"north\" ] node [ id a lon 15e-1 lat -2. ] ]",
        "graph [ node [ id b ] node [ id a lng \"1,5\" lat \"\u22122,0\" ] ]",
        "<graphml><key id='d0' for='node' attr.name='Longitude'/><key id='d1' for='node'"
            + " attr.name='Latitude'/><graph><node id='b'><data key='d0'>NaN</data><data"
            + " key='d1'>1</data></node><node id='n'><data key='d0'> 1.5 </data><data"
            + " key='d1'>-2</data><data key='label'>a</data></node><edge source='n'"
            + " target='b'><data key='d0'>3</data></edge></graph></graphml>",
        "<graphml><key id='lon'/><key id='d1' attr.name='lat'><default>-2</default></key>"
            + "<key id='d2' for='edge' attr.name='lon'><default>7</default></key>"
            + "<key id='d3' for='node' attr.name='label'><default>site</default></key><graph>"
            + "<node id='b'/><node id='a'><data key='lon'>1.5</data></node></graph></graphml>",
        "<gexf><graph><attributes class='node'><attribute id='0' title='Longitude'/><attribute"
            + " id='1' title='Latitude'><default>-2</default></attribute></attributes><attributes"
            + " class='edge'><attribute id='0' title='Longitude'><default>7</default></attribute>"
            + "</attributes><nodes><node id='b'/><node id='a'><attvalues><attvalue for='0'"
            + " value='1.5'/></attvalues></node></nodes></graph></gexf>",
        "{\"nodes\":[{\"id\":\"b\",\"lat\":[{}],\"long\":null},"
            + "{\"id\":\"a\",\"long\":1.5,\"lat\":-2}],\"links\":[]}",
        "NODES (\n b\n a ( 1.5 -2 )\n)\nLINKS (\n L ( a b ) 0 0 0 0 ( )\n)\n",
        "<network><networkStructure><nodes coordinatesType='geographical'><node id='b'/><node"
            + " id='a'><coordinates><x>1.5</x><y>-2</y></coordinates></node></nodes><links/>"
            + "</networkStructure></network>"
      })
  void longitudesAndLatitudesAreGeographic(String text) {
    assertPlaced(text, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph [ node [ id g isGroup 1 graphics [ x 0 y 0 ] ] node [ id b ] node [ id a graphics ["
            + " x 1.5 y 2 w 30 h 30 ] ] ]",
        "graph [ Creator \"Gephi\" node [ id b ] node [ id a graphics [ x 1.5 y -2 ] ] ]",
        "Creator \"Gephi 0.10\" graph [ node [ id b ] node [ id a graphics [ x 1.5 y -2 ] ] ]",
        "<graphml xmlns:y='y'><graph><node id='b'/><node id='a'><data key='d'><y:ShapeNode>"
            + "<y:Geometry x='1.5' y='2'/></y:ShapeNode></data></node></graph></graphml>",
        "<graphml xmlns:y='y'><graph><node id='b'/><node id='a'><data key='d'><y:ShapeNode>"
            + "<y:Geometry x='-60' y='-8' width='123' height='20'/></y:ShapeNode></data></node>"
            + "</graph></graphml>",
        "<gexf xmlns:viz='v'><graph><nodes><node id='b'/><node id='a'><viz:position x='1.5'"
            + " y='-2'/></node></nodes></graph></gexf>",
        "<network><networkStructure><nodes coordinatesType='pixel'><node id='b'/><node"
            + " id='a'><coordinates><x>1.5</x><y>-2</y></coordinates></node></nodes><links/>"
            + "</networkStructure></network>"
      })
  void aDrawingGivesCentresWithYUpwards(String text) {
    assertPlaced(text, false);
  }

  @Test
  void aDefaultHoldsForNodesWithoutThatData() {
    Network graph =
        read(
            "<graphml><key id='x' for='node'><default>3</default></key><key id='y' for='all'>"
                + "<default>4</default></key><graph><node id='a'/><node id='b'><data key='y'>5"
                + "</data></node><node id='c'><data key='x'/></node></graph></graphml>");
    assertThat(graph.hints().places()).isEqualTo(Map.of(0, new Place(3, 4), 1, new Place(3, 5)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "lon 0 lat 0"})
  void oneLongitudeDoesNotHideTheDrawing(String unknown) {
    Hints hints =
        gml(
            "lon 8 lat 50 x 1 y 1",
            unknown + " x 2 y 1",
            unknown + " x 3 y 1",
            unknown + " x 4 y 1");
    assertThat(hints.places()).hasSize(4).containsEntry(0, new Place(1, 1));
    assertThat(hints.isGeographic()).isFalse();
    assertThat(notes).singleElement().asString().contains("too few nodes have a lon and lat");
  }

  @Test
  void oneMissingLongitudeDoesNotHideTheOthers() {
    Hints hints = gml("lon 8 lat 50 x 1 y 1", "lon 9 lat 50 x 2 y 1", "x 3 y 1");
    assertThat(hints.places()).containsOnlyKeys(0, 1);
    assertThat(hints.isGeographic()).isTrue();
    assertThat(notes).isEmpty();
  }

  @Test
  void commasAndUnreadablePlacesGetANote() {
    assertThat(gml("lon 8,25 lat 50,5", "lon \"8 E\" lat 1", "lon 1,000.5 lat 1").places())
        .isEqualTo(Map.of(0, new Place(8.25, 50.5)));
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("commas", "dropped the place of 'n1' and 1 other node");
  }

  @Test
  void anImpossibleLatitudeIsDroppedWithANote() {
    Hints hints = gml("lon 8 lat 50", "lon 9 lat 4875", "lon 350 lat -90");
    assertThat(hints.places()).isEqualTo(Map.of(0, new Place(8, 50), 2, new Place(-10, -90)));
    assertThat(hints.isGeographic()).isTrue();
    assertThat(notes).singleElement().asString().contains("'n1'", "impossible");
  }

  @Test
  void manyImpossibleLatitudesAreADrawing() {
    Hints hints = gml("lon 80 lat 50", "lon 90 lat 480", "lon 300 lat 120");
    assertThat(hints.places()).hasSize(3);
    assertThat(hints.isGeographic()).isFalse();
    assertThat(notes).singleElement().asString().contains("2 of 3 are no longitude and latitude");
  }

  @Test
  void tooManyPlacesAreDroppedWithANote() {
    String[] nodes = new String[10_001];
    Arrays.fill(nodes, "x 1 y 1");
    assertThat(gml(nodes).places()).isEmpty();
    assertThat(notes).singleElement().asString().contains("up to 10,000 nodes");
  }

  /** In each file, the link from a to b is new, and that from b to c is not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph [ node [ id g isGroup 1 ] node [ id a ] node [ id b ] node [ id c ]"
            + " edge [ source a target b added 1 ] edge [ source b target c added 2019 ] ]",
        "<graphml><key id='d' for='edge' attr.name='added'><default>true</default></key><graph>"
            + "<node id='a'/><node id='b'/><node id='c'/><edge source='a' target='b'/><edge"
            + " source='b' target='c'><data key='d'>false</data></edge></graph></graphml>",
        "{\"links\":[{\"source\":\"c\",\"target\":\"b\",\"added\":false},"
            + "{\"source\":\"b\",\"target\":\"a\",\"added\":true}],\"nodes\":[\"a\",\"b\",\"c\"]}"
      })
  void marksOfNewLinksAreRead(String text) {
    Hints hints = read(text).hints();
    assertThat(List.of(hints.isAdded(0, 1), hints.isAdded(1, 2))).containsExactly(true, false);
  }
}
