package org.cist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperandFilesTest {
  private static final String TRIANGLE = "Oslo Bern\nBern Riga\nRiga Oslo\n";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    file = Files.writeString(folder.resolve("a+b.txt"), TRIANGLE);
  }

  @Test
  void theEvidenceHoldsTheGraphAndVerifiesWithoutTheFile() throws IOException {
    Path trees = folder.resolve("trees.json");
    Path proof = folder.resolve("proof.json");
    String name = "cartesian:(" + file + ")+cycle:3";
    assertThat(Run.cist("solve --inner 1:(Oslo,0),(Bern,2) -o", trees, name).status()).isZero();
    assertThat(Run.cist("solve -k 3 --proof", proof, name).status()).isZero();
    Files.delete(file);
    for (Path evidence : new Path[] {trees, proof}) {
      assertThat(evidence).content().contains("(Riga,1)").doesNotContain("\"family\"");
      assertThat(Run.cist("verify", evidence).status()).isZero();
    }
  }

  @Test
  void noOutputReplacesAnOperand() {
    Run run = Run.cist("convert --to csv -o", file, "line:power:2," + file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(file).content().isEqualTo(TRIANGLE);
  }

  @Test
  void aNameInACertificateOpensNoFile() throws IOException {
    Path trees = folder.resolve("trees.json");
    Run.cist("solve complete:3 -k 1 -o", trees);
    Files.writeString(trees, Files.readString(trees).replace("complete:3", "line:" + file));
    Run run = Run.cist("verify", trees);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("is not one that is stored by name");
  }

  @Test
  void theNameOfAFileHasNoRanges() throws IOException {
    Path dotted = Files.writeString(folder.resolve("v1..2.csv"), TRIANGLE);
    Files.writeString(folder.resolve("v1.csv"), TRIANGLE);
    Run run =
        Run.cist("table -k 1", "line:" + dotted, "cartesian:(power:1..2," + dotted + ")+path:2");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("line:" + dotted, "power:1," + dotted, "power:2," + dotted)
        .doesNotContain("v1.csv");
  }

  @Test
  void aProductsVertexIsGivenByItsNameAlone() {
    String product = "cartesian:complete:4+path:2";
    assertThat(Run.cist("solve --inner 1:(0,1)", product).out()).contains("found");
    Run.cist("solve --inner 1:0,1", product).assertError(2, "its names start with [(0,0), (0,1)");
  }

  @Test
  void rangesWorkBesideAFile() {
    Run run = Run.cist("table", "cartesian:(" + file + ")+cycle:3..4");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains(")+cycle:3 ", ")+cycle:4 ");
  }
}
