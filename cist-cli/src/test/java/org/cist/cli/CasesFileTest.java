package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of the kind {@code cases}. */
class CasesFileTest {
  @TempDir Path folder;

  private static Run verify(String graph, String fields) {
    return Run.withInput(
        "{\"format\":\"cist-refutation/1\",\"graph\":{\"family\":\"%s\"},\"k\":2,\"kind\":\"cases\",%s}"
            .formatted(graph, fields),
        "verify -");
  }

  @Test
  void aProofIsWrittenReadAndHasNoClauses() throws IOException {
    Path file = folder.resolve("no.json");
    assertThat(Run.cist("solve line:bipartite:4x4 -k 3 --solver backtrack --proof", file).out())
        .contains("; checked");
    assertThat(Run.cist("verify --graph line:bipartite:4x4", file).status()).isZero();
    Run.cist("export", file, "-o", folder.resolve("no.cnf")).assertError(2, "kind cases has no");
    String text = Files.readString(file).strip();
    for (int length = text.indexOf("steps"); length < text.length(); length += 29) {
      Run.withInput(text.substring(0, length), "verify -").assertError(2, "standard input:1");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[9,0,[]]] | step 1 names a vertex",
        "[[0,0,[[1,0,[[2,0,[]]]],[1,1,[]]]]] | step 2 leaves its case open",
        "[[0,0,[[1,0,[[2,0,[],[1,2,0,3,0,1]]]]]]] | step 3 has a symmetry that changes",
        "[] | left open"
      })
  void aFalseProofIsInvalidAtItsStep(String steps, String message) {
    Run run = verify("complete:4", "\"lightest\":false,\"steps\":" + steps);
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7",
        "[7]",
        "[[]]",
        "[[0]]",
        "[[0,0]]",
        "[[0,0,0]]",
        "[[0,0.5,[]]]",
        "[[0,0,[],7]]",
        "[[0,0,[],[[0]]]]",
        "[[\"a\",0,[]]]"
      })
  void stepsOfAnotherShapeAreMalformed(String steps) {
    verify("complete:4", "\"lightest\":true,\"steps\":" + steps)
        .assertError(2, "a step is [vertex");
  }

  @Test
  void bothFieldsAreNeeded() {
    verify("complete:4", "\"steps\":[]").assertError(2, "\"lightest\" is missing");
    verify("complete:4", "\"lightest\":1,\"steps\":[]").assertError(2, "true or false");
  }

  @Test
  void deepNestingOverflowsNoStack() {
    String fields = "\"lightest\":true,\"steps\":[%s%s]";
    assertThat(
            verify("hypercube:3", fields.formatted("[0,0,[".repeat(50_000), "]]".repeat(50_000)))
                .status())
        .isZero();
    verify("hypercube:3", fields.formatted("[0,0,[".repeat(200_000), "]]".repeat(200_000)))
        .assertError(2, "past a limit");
  }
}
