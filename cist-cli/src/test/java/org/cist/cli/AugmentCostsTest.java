package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AugmentCostsTest {
  /** A path along the equator, with steps of a degree. */
  private static final String EQUATOR =
      """
      graph [
        node [ id 0 label "A" Longitude 0 Latitude 0 ]
        node [ id 1 label "B" Longitude 1 Latitude 0 ]
        node [ id 2 label "C" Longitude 2 Latitude 0 ]
        node [ id 3 label "D" Longitude 3 Latitude 0 ]
        edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ]
      ]
      """;

  @TempDir Path folder;

  private Path offers(String rows) throws IOException {
    return Files.writeString(folder.resolve("offers.csv"), "source,target,cost\n" + rows);
  }

  @Test
  void eachLinkHasItsCostAndTheBoundIsSaidToBeUnchecked() throws IOException {
    Path offers = offers("A,C,0.1\nD,B,0.2\nA,D,1000\n");
    JsonNode line = Run.withInput(EQUATOR, "augment - --json --candidates", offers).json();
    assertThat(line.toString())
        .contains(
            "\"added\":[[\"A\",\"C\"],[\"A\",\"D\"],[\"B\",\"D\"]],\"addedCosts\":[0.1,1000,0.2],",
            "\"cost\":1000.3,\"costBound\":1000.3,\"costBoundChecked\":false",
            "\"optimal\":true");
    for (Run run :
        new Run[] {
          Run.withInput(EQUATOR, "augment - --cost km"),
          Run.withInput(EQUATOR, "augment - --cost km --candidates", offers)
        }) {
      assertThat(run.out())
          .contains("a cost of 778.365 km", "bound 778.365 km, not checked", "A -- D: 333.585 km");
    }
  }

  @Test
  void candidatesThatCannotDoAreRefutedTogether() throws IOException {
    Path proof = folder.resolve("proof.json");
    Run run =
        Run.withInput(
            EQUATOR, "augment - --json --proof", proof, "--candidates", offers("A,C,1\nB,D,1\n"));
    assertThat(run.status()).isZero();
    assertThat(run.json().toString())
        .contains("with 2 candidates", "\"status\":\"impossible\"", "\"checked\":true");
    assertThat(Run.cist("verify", proof).out()).contains("valid: no 2 CIST", "5 edges");
  }

  @Test
  void badInputNamesItsRemedy() throws IOException {
    Run unplaced =
        Run.withInput(EQUATOR.replace("Longitude 2 Latitude 0", ""), "augment - --cost km");
    assertThat(unplaced.status()).isEqualTo(2);
    assertThat(unplaced.err()).contains("no longitude and latitude for 'C'", "--candidates");
    assertThat(Run.withInput(EQUATOR, "augment - --cost miles").err()).contains("takes only km");
    Path offers = offers("A,C,1\n");
    assertThat(Run.withInput(EQUATOR, "augment - --candidates", offers, "-o", offers).status())
        .isEqualTo(2);
    assertThat(offers).content().endsWith("A,C,1\n");
  }
}
