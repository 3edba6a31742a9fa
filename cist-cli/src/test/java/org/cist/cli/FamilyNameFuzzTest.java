package org.cist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cist.core.Families;
import org.cist.core.InputException;
import org.cist.core.Network;
import org.cist.core.testing.Mutations;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** It is here because only this module sees every family. The time-out only catches a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FamilyNameFuzzTest {
  /** Each installed family, with numbers in the places that its usage shows. */
  static Stream<String> names() {
    return Stream.of(Families.usages().split(", "))
        .map(
            usage ->
                usage
                    .replace("[+...]", "")
                    .replace("dcell:K", "dcell:1")
                    .replace("kneser:N,R", "kneser:N,2")
                    .replace("GRAPH", "torus:RxC")
                    .replaceAll("[\\[\\].]", "")
                    .replaceFirst("[A-Z]+", "6")
                    .replaceAll("[A-Z]+", "4"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void mutationsGiveAGraphOrAClearError(String original) {
    assertSound(original);
    Random random = new Random(original.hashCode());
    Set<String> names = new TreeSet<>();
    int colon = original.indexOf(':') + 1;
    for (int trial = 0; trial < 400; trial++) {
      int kept = trial % 4 == 0 ? 0 : colon;
      byte[] changed = Mutations.of(original.substring(kept).getBytes(UTF_8), random);
      names.add(original.substring(0, kept) + new String(changed, UTF_8));
    }
    // A size of three to seven digits can be within the limits, and then takes long to build.
    names.removeIf(Pattern.compile("(?<!\\d)0*[1-9]\\d{2,6}(?!\\d)").asPredicate());
    int refused = 0;
    for (String name : names) {
      try {
        assertSound(name);
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as(name)
            .isNotBlank()
            .doesNotContain("Exception", "For input string");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(name, e);
      }
    }
    assertThat(refused).isBetween(1, names.size() - 1);
  }

  private static void assertSound(String name) {
    Network graph = Families.graph(name);
    assertThat(graph.name()).startsWithIgnoringCase(name.substring(0, name.indexOf(':') + 1));
    for (long v : new long[] {0, graph.lastVertex()}) {
      for (int port = 0; port < Math.min(8, graph.degree(v)); port++) {
        long u = graph.neighbour(v, port);
        assertThat(u != v && graph.contains(u) && graph.adjacent(u, v)).as(name).isTrue();
      }
    }
  }
}
