package org.cist.io.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Valid GraphML that the XML parser of JDK 25 refuses by default. */
@Tag("jdk")
class GraphMlLimitsTest {
  @TempDir Path folder;

  private static Stream<Named<String>> data() {
    String attributes =
        IntStream.range(0, 300).mapToObj(i -> " a" + i + "='1'").collect(Collectors.joining());
    return Stream.of(
        Named.of("entities in text", "&amp;".repeat(150_000)),
        Named.of("entities in attributes", "<x y='&lt;&amp;'/>".repeat(75_000)),
        Named.of("many attributes", "<x" + attributes + "/>"));
  }

  @ParameterizedTest
  @MethodSource("data")
  void isReadOnEveryJdk(String data) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pair.graphml"),
            """
            <graphml><graph>
              <node id="a"><data key="note">%s</data></node>
              <node id="b"/>
              <edge source="a" target="b"/>
            </graph></graphml>
            """
                .formatted(data));
    assertThat(GraphReader.read(file).order()).isEqualTo(2);
  }
}
