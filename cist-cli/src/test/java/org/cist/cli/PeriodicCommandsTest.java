package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicCommandsTest {
  private static final String SMALL =
      """
      {"colours":[0,1,1,1,0,0,1,0,0,0,0,1,1,0,1,1],"columns":[1,2,4,8,0],"k":2,"note":{"k":[1]},
       "graph":{"family":"hypercube:5"},"format":"cist-periodic/1"}\
      """;

  @TempDir Path folder;

  @Test
  void aBuiltCertificateServesEveryCommandThatTakesTrees() throws IOException {
    Path file = folder.resolve("q30.json");
    assertThat(Run.cist("build hypercube:30 -k 14 --json -o", file).out())
        .contains("\"checkedOn\":\"quotient\",\"diameterAtMost\":[", "\"method\":\"periodic\"")
        .doesNotContain("\"diameters\"");
    assertThat(Files.readString(file)).startsWith("{\"format\":\"cist-periodic/1\"");
    assertThat(Run.cist("verify", file).out()).contains("valid: 14 CIST, checked on the quotient");
    assertThat(Run.cist("route", file, "0", "123456789").out().lines()).hasSize(14);
    assertThat(Run.cist("failures --faults 13 --trials 20 --json", file).out())
        .contains("\"failureRate\":0.0");
  }

  @Test
  void aSmallOneIsAlsoTakenWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("q5.json"), SMALL);
    assertThat(Run.cist("verify --json", file).out()).contains("\"valid\":true,\"checkedOn\"");
    assertThat(Run.cist("verify --graph hypercube:5 --json", file).out()).contains("\"diameters\"");
    assertThat(Run.cist("protect -o -", file).out().lines()).hasSize(1 + 32 * 31);
    assertThat(Run.cist("draw", file, "-o", folder.resolve("q5.svg")).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4,8,0]      | 4,0,0]        | 1 | condition 1 fails: the columns span 3 of the 4 bits
          hypercube:5 | dualcube:3    | 1 | condition 1 fails: the class must be
          [0,1,1,1,0  | [0,1,1,1,1    | 1 | condition 3 fails: between colours 0 and 1
          "k":2,      | "k":99999999, | 1 | condition 2 fails: no syndrome has colour 2
          [0,1,1,1,0  | [0,1,1,1      | 2 | a power of 2
          [0,1,1,1,0  | [0,1,1,2,0    | 2 | the colour of syndrome 3 is 2
          [0,1,1,1,0  | [0,[1],1,1,0  | 2 | whole number
          4,8,0]      | 4,8]          | 2 | needs 5 columns
          4,8,0]      | 4,8,16]       | 2 | the column of bit 4 is 16
          "k":2,      | "k":"2",      | 2 | whole number
          "k":2,      | "j":2,        | 2 | "k" is missing
          hypercube:5 | complete:32   | 2 | not of complete:32
          periodic/1  | periodic/2    | 2 | use a newer cist
          """)
  void badInputNamesItsCause(String right, String wrong, int status, String message) {
    Run run = Run.withInput(SMALL.replace(right, wrong), "verify -");
    assertThat(run.out() + run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aHugeQuotientIsRefusedBeforeItsEnd() {
    String start = "{\"format\":\"cist-periodic/1\",\"colours\":[";
    Run run = Run.withInput(start + "0,".repeat((1 << 20) + 2), "verify -");
    assertThat(run.err()).contains("past the limit of 1,048,576");
  }

  @Test
  void anotherFormatMayHaveFieldsOfTheseNames() {
    String certificate = Run.cist("build complete:4 -o -").out();
    String more = "{\"colours\":[\"red\",[]],\"k\":[2]," + certificate.substring(1);
    assertThat(Run.withInput(more, "verify -").status()).isZero();
  }

  @Test
  void autoGivesPeriodicTreesWithoutMeasuringThem() {
    assertThat(Run.cist("solve hypercube:30 -k 13 --json").out())
        .contains("\"k\":13,\"status\":\"found\",\"checkedOn\":\"quotient\"");
  }

  @Test
  void theMostTreesStartFromAConstruction() {
    assertThat(Run.cist("table dualcube:15 hypercube:34 hypercube:36 -k max --to csv").out())
        .containsPattern("dualcube:15,536870912,7\\*,at most \\d+")
        .containsPattern("hypercube:34,\\d+,16\\*,at most")
        .containsPattern("hypercube:36,\\d+,16,at most");
  }
}
