package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code solve --work}, and {@code verify} of its folder. */
class WorkOptionTest {
  private static final String ROOK = "solve line:bipartite:4x4 -k 3 --solver backtrack --work";

  /** Some seconds of search, and a proof of 34 MB. */
  private static final String LONG =
      "solve line:torus:5x5 -k 3 --solver backtrack --time-limit none";

  @TempDir Path temporary;

  private static List<Path> parts(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json.gz")).sorted().toList();
    }
  }

  @Test
  void verifyTellsOpenFromValidFromDamaged() throws IOException {
    Path work = temporary.resolve("work");
    Run stopped = Run.cist(ROOK, work, "--time-limit", "0");
    assertThat(stopped.status()).as(stopped.err()).isEqualTo(3);
    assertThat(stopped.out()).contains("0 steps", "1 part is open in " + work);
    Run open = Run.cist("verify --json", work);
    assertThat(open.status()).isEqualTo(3);
    assertThat(open.out()).contains("\"status\":\"open\",\"valid\":false,\"openParts\":1");

    Path file = temporary.resolve("no.json");
    assertThat(Run.cist(ROOK, work, "--proof", file).out()).contains("impossible", "; checked");
    assertThat(Run.cist("verify", work, file).status()).isZero();
    assertThat(Run.cist("verify --graph line:bipartite:4x4", work).status()).isZero();
    assertThat(Run.cist("verify --graph line:bipartite:4x4 -k 2", work).status()).isEqualTo(1);
    assertThat(Run.cist("verify --graph complete:16", work).status()).isNotZero();
    Run.cist("verify", work.resolve("refutation.json")).assertError(2, "check the folder");

    Path part = parts(work).get(0);
    Files.writeString(part, "torn");
    Run.cist("verify", work).assertError(2, part + ": the part is damaged");
    Run mended = Run.cist(ROOK, work);
    assertThat(mended.err()).contains("is searched again");
    assertThat(mended.out()).contains("; checked");
  }

  @Test
  void whatAFolderCannotHoldIsRefused() throws IOException {
    Path work = temporary.resolve("work");
    Run.cist("solve complete:6 -k max --work", work).assertError(2, "one graph and one k");
    Run.cist("solve complete:6 --without link --work", work).assertError(2, "one graph and one k");
    Run.cist("solve complete:6 --solver sat --work", work).assertError(2, "backtrack");
    Run.cist("solve hypercube:10 --work", work).assertError(2, "1,000 vertices");
    assertThat(work).doesNotExist();
    Run.cist("verify", temporary).assertError(2, "no refutation.json");
    Run.cist(ROOK, Files.writeString(work, "a file")).assertError(2, "cannot work in");
  }

  @Test
  @Tag("slow")
  void aRunThatIsKilledAgainAndAgainEndsWithAValidFolder() throws Exception {
    Path work = temporary.resolve("work");
    for (int kills = 0; kills < 3; kills++) {
      List<Path> before = parts(work);
      Process process =
          Run.builder(List.of(), Run.classPath(), LONG + " --threads 2 --work", work)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      try {
        while (process.isAlive() && parts(work).size() <= before.size()) {
          Thread.sleep(2);
        }
        if (kills == 0) {
          Run.cist(LONG + " --work", work).assertError(2, "another search is using");
        }
      } finally {
        process.destroyForcibly().waitFor();
      }
      assertThat(parts(work)).containsAll(before).hasSizeGreaterThan(before.size());
    }
    assertThat(Run.cist("verify", work).status()).isEqualTo(3);
    assertThat(Run.cist(LONG + " --threads 2 --work", work).out()).contains("; checked");
    assertThat(Run.cist("verify", work).status()).isZero();
  }

  @Test
  @Tag("slow")
  void aProofLargerThanTheHeapIsFoundWrittenAndChecked() throws Exception {
    Path file = temporary.resolve("no.json");
    List<String> small = List.of("-Xmx32m");
    Run solved = Run.of(Run.start(small, Run.classPath(), LONG + " --proof", file));
    assertThat(solved.out()).as(solved.err()).contains("; checked");
    assertThat(Files.size(file)).isGreaterThan(32 << 20);
    assertThat(Run.of(Run.start(small, Run.classPath(), "verify", file)).status()).isZero();
  }
}
