package org.cist.io.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cist.core.Hints;
import org.cist.core.Network;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest {
  /** In each file, a lies at (1.5, -2), and b has no coordinates that can be used. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph [ node [ id b x 7 y 7 ] node [ id a Longitude 1.5 Latitude -2 x 9 y 9 ] edge ["
            + " source a target b ] ]",
        "graph [ node [ id b lon 1 lat \"north\" ] node [ id a lon 15e-1 lat -2. ] edge [ source a"
            + " target b ] ]",
        "graph [ node [ id g isGroup 1 graphics [ x 0 y 0 ] ] node [ id b ] node [ id a graphics ["
            + " x 1.5 y 2 ] ] edge [ source a target b ] ]",
        "<graphml><key id='d0' for='node' attr.name='Longitude'/><key id='d1' for='node'"
            + " attr.name='Latitude'/><graph><node id='b'><data key='d0'>NaN</data><data"
            + " key='d1'>1</data></node><node id='n'><data key='d0'> 1.5 </data><data"
            + " key='d1'>-2</data><data key='label'>a</data></node><edge source='n'"
            + " target='b'><data key='d0'>3</data></edge></graph></graphml>",
        "<graphml xmlns:y='y'><graph><node id='b'/><node id='a'><data"
            + " key='d'><y:ShapeNode><y:Geometry x='1.5' y='2'/></y:ShapeNode></data></node><edge"
            + " source='a' target='b'/></graph></graphml>",
        "<gexf xmlns:viz='v'><graph><nodes><node id='b'/><node id='a'><viz:position x='1.5'"
            + " y='-2'/></node></nodes><edges><edge source='a' target='b'/></edges></graph></gexf>",
        "NODES (\n b\n a ( 1.5 -2 )\n)\nLINKS (\n L ( a b ) 0 0 0 0 ( )\n)\n"
      })
  void coordinatesBecomeHints(String text, @TempDir Path folder) throws IOException {
    Network graph = GraphReader.read(Files.writeString(folder.resolve("graph"), text));
    assertThat(graph.hints().places())
        .isEqualTo(Map.of((int) graph.vertex("a"), new Hints.Place(1.5, -2)));
  }
}
