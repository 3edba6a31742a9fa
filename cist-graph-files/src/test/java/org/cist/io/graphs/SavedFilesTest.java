package org.cist.io.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.cist.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every format gives the same graph however its file was saved. */
class SavedFilesTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REPETITA") // Its edges have directions.
  void aCleanFileNeedsNoNote(Sample sample) {
    assertThat(Reading.of(sample.text).sketch()).isEqualTo(sample.sketch);
    assertThat(Reading.of(sample.text).notes()).isEmpty();
    assertThat(Reading.of(new ByteArrayInputStream(sample.bytes()), sample.format).sketch())
        .isEqualTo(sample.sketch);
  }

  @ParameterizedTest
  @EnumSource
  void anyEncoding(Sample sample) {
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      byte[] marked = ("\ufeff" + sample.text).getBytes(Charset.forName(name));
      assertThat(Reading.of(marked).sketch()).as(name).isEqualTo(sample.sketch);
    }
    for (String name : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
      byte[] bare = sample.text.getBytes(Charset.forName(name));
      assertThat(Reading.of(bare).sketch()).as(name).isEqualTo(sample.sketch);
    }
  }

  /** The stream may have more to give, as that of a zip archive does. */
  @ParameterizedTest
  @EnumSource
  void onlyClosingTheReaderClosesTheStream(Sample sample) {
    AtomicBoolean closed = new AtomicBoolean();
    InputStream in =
        new ByteArrayInputStream(sample.bytes()) {
          @Override
          public void close() {
            closed.set(true);
          }
        };
    try (GraphReader reader = GraphReader.open(in, "f", null, note -> {})) {
      assertThat(reader.next()).isPresent();
      assertThat(reader.next()).isEmpty();
      assertThat(closed).isFalse();
    }
    assertThat(closed).isTrue();
  }

  @Test
  void aLegacyCodePageIsNotedUnlessXmlDeclaresIt() {
    assertThat(Reading.of(Sample.CSV.text.getBytes(StandardCharsets.ISO_8859_1)).notes())
        .containsExactly("f: the text is not UTF-8, so accents were read as Windows-1252");
    String xml =
        "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node"
            + " id='Łódź'/></graph></graphml>";
    Reading declared = Reading.of(xml.getBytes(Charset.forName("ISO-8859-2")));
    assertThat(declared.sketch()).isEqualTo("Łódź");
    assertThat(declared.notes()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anyLineEndsAndWhiteSpace(Sample sample) {
    String text = sample.text;
    for (String saved :
        List.of(
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            text.replace("\n", "\r\r\n"),
            "\n \n" + text.replace("\n", "\n\n"),
            text.indent(3),
            text.replaceAll("(?m)^", "\t"),
            text.replace("\n", " \t\n"),
            text.strip(),
            text + "\u001a")) {
      if (sample == Sample.METIS && saved.lines().filter(String::isEmpty).count() > 1) {
        // In METIS, a blank line is a vertex.
        assertThatThrownBy(() -> Reading.of(saved)).isInstanceOf(InputException.class);
        continue;
      }
      assertThat(Reading.of(saved).sketch()).as(saved).isEqualTo(sample.sketch);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"GRAPH6", "SPARSE6", "PLANTRI"})
  void keywordsInEitherCase(Sample sample) {
    for (UnaryOperator<String> change :
        List.<UnaryOperator<String>>of(
            s -> s.toUpperCase(Locale.ROOT), s -> s.toLowerCase(Locale.ROOT))) {
      assertThat(Reading.of(change.apply(sample.text)).sketch())
          .isEqualTo(change.apply(sample.sketch));
    }
  }

  @ParameterizedTest
  @EnumSource
  void gzippedOrNotAndAByteAtATime(Sample sample) throws IOException {
    for (byte[] bytes : List.of(sample.bytes(), Sample.gzip(sample.text))) {
      InputStream slow =
          new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
              return super.read(into, offset, Math.min(1, length));
            }
          };
      assertThat(Reading.of(slow, null).sketch()).isEqualTo(sample.sketch);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COLON_LIST", "NETWORKX_LIST", "MULTILINE", "MATRIX", "METIS", "PAIRS"})
  void anySeparator(Sample sample) {
    for (String separator : List.of("\t", ",", ", ", ";", "|", "   ")) {
      String saved = sample.text.replaceAll("(?<=\\d) (?=[\\d{])", separator);
      assertThat(Reading.of(saved).sketch()).as(saved).isEqualTo(sample.sketch);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "COLON_LIST",
        "LISTG",
        "NETWORKX_LIST",
        "MULTILINE",
        "MATRIX",
        "METIS",
        "PLANTRI",
        "REPETITA"
      })
  void aCutTableIsRefusedOnceItsFormatShows(Sample sample) {
    int start = sample == Sample.PLANTRI ? 6 : sample.text.indexOf('\n', 14) + 1;
    for (int length = start; length < sample.text.length(); length++) {
      String cut = sample.text.substring(0, length);
      try {
        assertThat(Reading.of(cut).sketch()).as(cut).isEqualTo(sample.sketch);
      } catch (InputException e) {
        assertThat(e).as(cut).hasMessageStartingWith("f, line ");
      }
    }
  }

  @Test
  void everyGzipMemberIsReadAndNoCutGoesUnseen() throws IOException {
    byte[] first = Sample.gzip("1 2\n2 3\n");
    byte[] both =
        new SequenceInputStream(
                new ByteArrayInputStream(first), new ByteArrayInputStream(Sample.gzip("3 1\n")))
            .readAllBytes();
    InputStream pausing =
        new SequenceInputStream(
            new ByteArrayInputStream(first),
            new ByteArrayInputStream(both, first.length, both.length));
    assertThat(Reading.of(pausing, null).sketch()).isEqualTo("1~2 1~3 2~3");
    for (int length = 2; length < both.length; length++) {
      byte[] cut = Arrays.copyOf(both, length);
      if (length != first.length) {
        assertThatThrownBy(() -> Reading.of(cut)).hasMessageContaining("gzip data is cut short");
      }
    }
  }

  @Test
  void aGraph6GraphIsGivenBeforeTheNextArrives() {
    InputStream stalled =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("the reader waited for the next line");
          }
        };
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream(Sample.GRAPH6.bytes()), stalled);
    try (GraphReader reader = GraphReader.open(in, "f", null, note -> {})) {
      assertThat(Reading.sketch(reader.next().orElseThrow())).isEqualTo(Sample.GRAPH6.sketch);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "GRAPH6",
        "DIMACS",
        "MATRIX_MARKET",
        "GML",
        "GRAPHML",
        "DOT",
        "SNDLIB",
        "PYTHON",
        "MATHEMATICA",
        "NODE_LINK",
        "GEXF",
        "SNDLIB_XML"
      })
  void aCutThatLosesAnEdgeIsRefused(Sample sample) {
    // Two letters, such as the "Cr" of "Creator", can be a whole graph6 graph.
    for (int length = sample == Sample.GRAPH6 ? 1 : 3; length < sample.text.length(); length++) {
      String cut = sample.text.substring(0, length);
      try {
        assertThat(Reading.of(cut).sketch()).as(cut).isEqualTo(sample.sketch);
      } catch (InputException e) {
        assertThat(e).as(cut).hasMessageStartingWith("f, line ");
      }
    }
  }
}
