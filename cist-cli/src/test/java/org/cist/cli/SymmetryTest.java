package org.cist.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cist.core.Cist;
import org.cist.core.Progress;
import org.cist.core.TreeShape;
import org.cist.io.CertificateReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetryTest {
  @TempDir Path folder;

  private Path generator(int order, IntUnaryOperator map) throws IOException {
    return Files.writeString(
        folder.resolve("group.csv"),
        IntStream.range(0, order)
            .mapToObj(v -> v + "," + map.applyAsInt(v))
            .collect(joining("\n", "A group\n\nvertex,g1\n", "\n")));
  }

  @Test
  void anImposedShiftPermutesTheTreesInnerVertices() throws IOException {
    IntUnaryOperator shift = v -> v - v % 30 + (v + 3) % 30;
    Path trees = folder.resolve("trees.json");
    Run run =
        Run.cist("solve torus:3x3x30 -k 3 --json --symmetry", generator(270, shift), "-o", trees);
    assertThat(run.out()).contains("\"symmetry\":{\"order\":10,\"orbits\":27}");
    Cist cist = CertificateReader.readOne(trees, Progress.SILENT);
    List<TreeShape> shapes = IntStream.range(0, 3).mapToObj(cist::shape).toList();
    Set<List<Integer>> moves = new HashSet<>();
    for (int v = 0; v < 270; v++) {
      for (int pair = 0; pair < 9; pair++) {
        if (shapes.get(pair / 3).isInner(v) && shapes.get(pair % 3).isInner(shift.applyAsInt(v))) {
          moves.add(List.of(pair / 3, pair % 3));
        }
      }
    }
    assertThat(moves).extracting(move -> move.get(0)).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(moves).extracting(move -> move.get(1)).containsExactlyInAnyOrder(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hypercube:4", "star:5"})
  void aPatternIsAGroupAndAColouringToo(String graph) throws IOException {
    Path trees = folder.resolve("trees.json");
    Path pattern = folder.resolve("pattern.csv");
    String found = Run.cist("solve " + graph + " --symmetry auto -o", trees).out();
    String group = found.replaceAll("(?s).*(under a group .* orbits?).*", "$1");
    assertThat(Run.cist("convert --orbits", trees, "-o", pattern).out()).contains(group);
    assertThat(Files.readString(pattern)).startsWith("vertex,colour,orbit,g1");
    assertThat(Run.cist("solve " + graph + " --symmetry", pattern).out()).contains(group);
    assertThat(Run.cist("verify --graph " + graph, pattern).status()).isZero();
  }

  @Test
  void autoGoesOnToFewOrbits() {
    assertThat(Run.cist("solve complete:6 -k 3 --symmetry auto").out()).contains("with 1 orbit ");
  }

  @Test
  void aFixedVertexHasNoColour() throws IOException {
    Path trees = folder.resolve("trees.json");
    Path pattern = folder.resolve("pattern.csv");
    Path turn = generator(7, v -> v == 6 ? v : (v + 1) % 6);
    assertThat(Run.cist("solve complete:7 -k 3 --symmetry", turn, "-o", trees).out())
        .contains("order 6 with 2 orbits");
    Run.cist("convert --orbits", trees, "-o", pattern);
    assertThat(Files.readString(pattern)).endsWith("6,,2,6\n");
    assertThat(Run.cist("verify --graph complete:7", pattern).status()).isZero();
  }

  /** No trees at all; no automorphism; and a group that the trees of this graph do not have. */
  @ParameterizedTest
  @CsvSource({"cycle:9, 2, false", "'regular:40,6', 3, false", "torus:3x3, 2, true"})
  void findingNothingIsUnknown(String graph, int k, boolean imposed) throws IOException {
    Object symmetry = imposed ? generator(9, v -> v - v % 3 + (v + 1) % 3) : "auto";
    Run run = Run.cist("solve " + graph + " --time-limit 200ms -k " + k + " --symmetry", symmetry);
    assertThat(run.out()).contains(": unknown for k");
    assertThat(run.status()).isEqualTo(Exit.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cycle:4|vertex,g1 0,1 1,1 2,3 3,0|line 3: g1 is no permutation: it takes both 0 and 1 to"
            + " 1",
        "cycle:4|vertex,turn 0,1 1,0 2,2 3,3|turn is no automorphism: it takes the edge 0 - 3 to 1"
            + " - 3",
        "cycle:4|vertex,g1 0,1 1,2 2,3|has no row for vertex 3",
        "cycle:4|vertex,g1 0,1 0,2|line 3: vertex 0 has a row in line 2",
        "cycle:4|vertex,g1 0,4|line 2: cycle:4 has no vertex '4'",
        "cycle:4|vertex,g1 0,1,2|line 2: this row has 3 cells",
        "cycle:4|0,1 1,2 2,3 3,0|has no header",
        "complete:3|vertex;g1;g2 0;1;1 1;2;0 2;0;2|past the limit of 3, the size of its largest"
            + " orbit"
      })
  void badGeneratorsAreRefused(String graph, String rows, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.csv"), rows.replace(' ', '\n'));
    Run run = Run.cist("solve " + graph + " --symmetry", file);
    assertThat(run.err()).contains("bad.csv", cause);
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7",
        "{\"generators\":[[1,0,3,2]],\"colours\":[0,1,0,1]}",
        "{\"generators\":[[0,0,[1],9e9]],\"colours\":[0,0,1,1]}",
        "{\"generators\":[[0,2,1,3]],\"colours\":[0,0,1,1]}"
      })
  void aWrongHintChangesNoVerdict(String hint) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("hinted.json"),
            "{\"format\":\"cist/1\",\"graph\":{\"family\":\"complete:4\"},\"symmetry\":"
                + hint
                + ",\"trees\":[{\"parent\":[0,0,0,1]},{\"parent\":[3,2,2,2]}]}");
    assertThat(Run.cist("verify", file).status()).isZero();
    assertThat(Run.cist("convert --orbits -o -", file).err()).contains("left aside", "no symmetry");
  }

  @Test
  @Tag("slow")
  @DisabledOnOs(OS.WINDOWS)
  void theWorkedPageGivesWhatItSays() throws Exception {
    Path page = Path.of("../docs/symmetry.md");
    String script = String.join("\n", ManualTest.matches(page, "(?m)^ {4}(.*)"));
    Run run = Run.program(folder, "sh", "-ec", script);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains(ManualTest.matches(page, "It prints `([^`]*)`"));
    assertThat(Files.readString(page))
        .contains(Files.readString(folder.resolve("table.md")).strip());
  }
}
