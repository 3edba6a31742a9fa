package org.cist.io.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.testing.Mutations;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged files give a sound graph or a clear refusal. The time-out only catches a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GraphFuzzTest {
  private static final int TRIALS = Integer.getInteger("cist.fuzz", 1_500);

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void mutationsGiveAGraphOrAClearError(Sample sample) throws IOException {
    Random random = new Random(sample.name().hashCode());
    List<byte[]> originals =
        List.of(
            sample.bytes(),
            sample.bytes(),
            sample.bytes(),
            sample.text.getBytes(StandardCharsets.UTF_16),
            Sample.gzip(sample.text));
    int read = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] bytes = Mutations.of(originals.get(trial % originals.size()), random);
      GraphFormat format = random.nextBoolean() ? sample.format : null;
      String shown = new String(bytes, UTF_8);
      try {
        Reading reading = Reading.of(new ByteArrayInputStream(bytes), format);
        assertThat(reading.graphs()).as(shown).isNotEmpty().allMatch(GraphFuzzTest::isSound);
        assertThat(reading.notes()).hasSizeLessThan(2);
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as(shown)
            .matches("(?s)f(, line [1-9]\\d*:|:| is) .*")
            .doesNotContain("Exception", "null");
      } catch (RuntimeException e) {
        throw new AssertionError(shown, e);
      }
    }
    assertThat(read).isBetween(1, TRIALS - 1);
  }

  /** Whether it is simple and undirected, with a name of its own for each vertex. */
  private static boolean isSound(Network graph) {
    Set<String> names = new HashSet<>();
    for (int v = 0; v < Math.min(graph.order(), 1000); v++) {
      for (int port = 0; port < graph.degree(v); port++) {
        if (graph.neighbour(v, port) == v || !graph.adjacent(graph.neighbour(v, port), v)) {
          return false;
        }
      }
      if (!names.add(graph.label(v))) {
        return false;
      }
    }
    return true;
  }

  /** The oracle is the plainest reading of the text: each line with two numbers is an edge. */
  @ParameterizedTest
  @EnumSource(names = {"DIMACS", "PAIRS"})
  void aMutantThatIsReadHasExactlyTheEdgesOfItsLines(Sample sample) {
    boolean dimacs = sample == Sample.DIMACS;
    Pattern row =
        Pattern.compile(dimacs ? "(?i) *[ea]? +0*(\\d+) +0*(\\d+)( .*)?" : " *(\\d+) +(\\d+) *");
    Random random = new Random(9);
    int compared = 0;
    for (int trial = 0; trial < 4 * TRIALS; trial++) {
      String text = new String(Mutations.of(sample.bytes(), random), UTF_8);
      List<String> lines =
          text.lines().filter(line -> !line.matches(dimacs ? " *([#cp].*)?" : " *(#.*)?")).toList();
      List<Matcher> rows =
          lines.stream().map(line -> row.matcher(" " + line)).filter(Matcher::matches).toList();
      Reading reading;
      try {
        // A DIMACS file that has lost its header can be a sound edge list with other edges.
        GraphFormat format = text.contains("\np edge ") ? null : sample.format;
        reading = Reading.of(new ByteArrayInputStream(text.getBytes(UTF_8)), format);
      } catch (InputException refused) {
        continue;
      }
      if (rows.size() == lines.size()
          && !rows.isEmpty()
          && !reading.notes().toString().contains("size")) {
        Network graph = reading.graphs().get(0);
        Set<Set<Long>> edges = new HashSet<>();
        for (Matcher ends : rows) {
          long u = graph.vertex(ends.group(1));
          long v = graph.vertex(ends.group(2));
          if (u != v) {
            assertThat(graph.adjacent(u, v)).as(text).isTrue();
            edges.add(Set.of(u, v));
          }
        }
        assertThat(graph.edgeCount()).as(text).isEqualTo(edges.size());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(50);
  }
}
