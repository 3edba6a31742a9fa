package org.cist.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.InputException;
import org.cist.core.InvalidTreesException;
import org.cist.core.Network;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.Tree;
import org.cist.core.Verifier;
import org.cist.core.testing.Definition;
import org.cist.core.testing.Mutations;
import org.cist.io.files.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest {
  private static final String K4 =
      "{\"format\":\"cist/1\",\"graph\":{\"family\":\"complete:4\"},\"trees\":[{\"parent\":[0,0,0,1]},{\"parent\":[3,2,2,2]}]}\n";

  @TempDir Path folder;

  private static Cist read(byte[] bytes) {
    try (CertificateReader reader =
        CertificateReader.open(new ByteArrayInputStream(bytes), "c.json")) {
      Certificate first = reader.next().orElseThrow();
      assertThat(reader.next()).isEmpty();
      return first.verify(Progress.SILENT);
    }
  }

  private static Cist read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private static String write(Cist cist) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CertificateWriter.write(cist, out, Progress.SILENT);
    return out.toString(UTF_8);
  }

  @Test
  void writesTheContractsExampleByteForByte() throws IOException {
    assertThat(write(read(K4))).isEqualTo(K4);
  }

  @Test
  void takesAnyOrderLayoutAndEncodingAndIgnoresUnknownFields() {
    String text =
        "\uFEFF{\r\n"
            + " \"trees\": [{\"note\": {\"a\": [1]}, \"parent\": [0, 0]}],\n"
            + " \"x\": null, \"graph\": {\"edges\": [[1, 0]], \"vertices\": [\"Zürich\", 7]},"
            + " \"format\": \"cist/1\"}";
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(read(text.getBytes(charset)).network().label(0)).isEqualTo("Zürich");
    }
  }

  @Test
  void largeTreesAndOddNamesSurviveARoundTrip() throws IOException {
    int order = 70_000;
    // The first page of parents can be packed into bytes, and the second cannot.
    int[] parents = IntStream.range(0, order).map(v -> v < 40_000 ? v & (v - 1) : v / 3).toArray();
    StoredNetwork.Builder graph = StoredNetwork.builder("tree");
    IntStream.range(0, order).forEach(v -> graph.edge(v, parents[v]));
    Network network = graph.build(IntStream.range(0, order).mapToObj(v -> "\"é\n" + v).toList());
    Cist back = read(write(Verifier.verify(network, List.of(Tree.of(parents)))));
    assertThat(IntStream.range(0, order).map(v -> (int) back.trees().get(0).parent(v)).toArray())
        .isEqualTo(parents);
    assertThat(back.network().label(9)).isEqualTo("\"é\n9");
  }

  @Test
  void everyTruncationIsRefused() {
    for (int length = 0; length < K4.length() - 1; length++) {
      String cut = K4.substring(0, length);
      assertThatThrownBy(() -> read(cut))
          .as(cut)
          .isInstanceOf(InputException.class)
          .hasMessageMatching("c.json:1: .*(truncated|empty).*");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cist/1 | cist/2 | the format is cist/2",
        "complete:4 | torus:3x3 | stored by name",
        "complete:4 | complete:x | not a whole number",
        "0,0,0,1 | 0,0,0,1.5 | array of vertex ids",
        "0,0,0,1 | 0,0,0,4294967297 | past the limit",
        "\"trees\" | \"woods\" | \"trees\" is missing",
        "\"format\" | \"trees\":[],\"format\" | Duplicate field"
      })
  void malformedInputNamesItsCause(String from, String to, String message) {
    assertThatThrownBy(() -> read(K4.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsPastALimit() {
    assertThatThrownBy(() -> read("{\"x\":" + "[".repeat(200_000) + "]".repeat(200_000) + "}"))
        .hasMessageContaining("past a limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,0,0", "0,0,0,1,1", "0,0,0,-1", "0,0,0,9", "0,0,0,2"})
  void wrongTreesAreInvalidAndNotMalformed(String parents) {
    assertThatThrownBy(() -> read(K4.replace("0,0,0,1", parents)))
        .isInstanceOf(InvalidTreesException.class);
  }

  @Test
  void mutationsGiveTrueTreesOrAClearError() {
    String embedded =
        K4.replace(
            "\"family\":\"complete:4\"",
            "\"vertices\":[\"a\",\"b\",\"c\",\"d\"],\"edges\":[[0,1],[0,2],[0,3],[1,2],[1,3],[2,3]]");
    Random random = new Random(3);
    for (int trial = 0; trial < 5_000; trial++) {
      byte[] bytes = Mutations.of((trial % 2 == 0 ? K4 : embedded).getBytes(UTF_8), random);
      try (CertificateReader reader =
          CertificateReader.open(new ByteArrayInputStream(bytes), "c.json")) {
        Cist cist = reader.next().orElseThrow().verify(Progress.SILENT);
        assertThat(Definition.holds(cist.network(), cist.trees())).isTrue();
      } catch (InputException | InvalidTreesException e) {
        assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception");
      }
    }
  }

  @Test
  void aFailedWriteLeavesTheOlderFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("old.json"), "older");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("x".repeat(200_000));
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("cannot write")
        .hasMessageContaining("No space");
    assertThat(file).hasContent("older");
    assertThat(folder.toFile().list()).containsExactly("old.json");
    CertificateWriter.write(read(K4), file);
    assertThat(file).hasContent(K4);
  }
}
