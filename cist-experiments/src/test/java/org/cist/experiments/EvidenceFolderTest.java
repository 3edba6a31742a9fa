package org.cist.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cist.core.Families;
import org.cist.core.Progress;
import org.cist.core.StoredNetwork;
import org.cist.core.refutation.Claim;
import org.cist.io.CertificateReader;
import org.cist.io.StoredRefutation;
import org.cist.solver.Budget;
import org.cist.solver.Objective;
import org.cist.solver.Problem;
import org.cist.solver.Result;
import org.cist.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceFolderTest {
  private static final Asker ASKER = Asker.of(Solvers.discover()).proving(result -> true);
  private static final Problem K4 = Problem.of(Families.graph("complete:4"), 1);

  @TempDir Path folder;

  private void run(Problem problem, Answer answer) {
    new EvidenceFolder(folder, List.of(), List.of(problem)).add(0, answer, Progress.SILENT);
  }

  private void run(Problem problem) {
    run(problem, ASKER.answer(problem, Budget.unlimited()));
  }

  private int diameter(String name) {
    return CertificateReader.readOne(folder.resolve(name), Progress.SILENT).diameter();
  }

  private Claim claim(String name) {
    try (CertificateReader reader = CertificateReader.open(folder.resolve(name))) {
      return ((StoredRefutation) reader.nextEvidence().orElseThrow()).refutation().claim();
    }
  }

  @Test
  void aRerunWithNoProofKeepsTheProof() {
    Problem three = K4.withTrees(3);
    run(three);
    for (Result weaker : List.of(new Result.Unknown("time"), new Result.Impossible("my word"))) {
      run(three, Answer.of(Budget.unlimited(), three.network(), 3, weaker));
      assertThat(claim("complete-4-k3.refutation.json").k()).isEqualTo(3);
    }
  }

  @Test
  void onlyAStrongerRefutationReplacesOne() {
    Problem two = K4.withTrees(2);
    run(two.withMaxDiameter(1));
    run(two.withMaxDiameter(2));
    assertThat(folder.toFile().list()).containsOnly("complete-4-k2.refutation.json");
    run(two.withInner(0, 0).withInner(1, 0));
    assertThat(claim("complete-4-k2.refutation.json").maxDiameter()).hasValue(2);
    assertThat(claim("complete-4-k2_2.refutation.json").requiresInner()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void theShortestTreesHaveThePlainNameAndOthersStay(boolean shortestFirst) {
    Problem star = K4.minimizing(Objective.DIAMETER);
    Problem path = K4.withInner(0, 0, 1);
    for (int again = 0; again < 2; again++) {
      run(shortestFirst ? star : path);
      run(shortestFirst ? path : star);
    }
    assertThat(diameter("complete-4-k1.json")).isEqualTo(2);
    assertThat(diameter("complete-4-k1_2.json")).isEqualTo(3);
    assertThat(folder.resolve("complete-4-k1_3.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"Москва.gml, Киев.gml", "a/net.gml, a-net.gml", "net, net", "Net, net", "?, !"})
  void differentGraphsShareNoFileOverSeveralRuns(String one, String other) {
    Problem first = Problem.of(StoredNetwork.builder(one).edge(0, 1).edge(1, 2).build(3), 2);
    Problem second = Problem.of(StoredNetwork.builder(other).edge(0, 1).edge(0, 2).build(3), 2);
    List.of(first, second, second, first).forEach(this::run);
    List<String> names = List.of(folder.toFile().list());
    assertThat(names).map(name -> name.toLowerCase(Locale.ROOT)).doesNotHaveDuplicates();
    assertThat(names).map(name -> claim(name).network().degree(0)).containsExactlyInAnyOrder(1, 2);
  }
}
